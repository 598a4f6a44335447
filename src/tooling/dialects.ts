import type { ParserConfig } from '@swc/core';

/** How SWC reads each kind of source. Volto's add-ons put JSX and `export X from` in `.js` files. */
export const dialects: Array<{ test: RegExp; parser: ParserConfig }> = [
  { test: /\.ts$/, parser: { syntax: 'typescript' } },
  { test: /\.tsx$/, parser: { syntax: 'typescript', tsx: true } },
  { test: /\.(jsx?|mjs)$/, parser: { syntax: 'ecmascript', jsx: true, exportDefaultFrom: true } },
];

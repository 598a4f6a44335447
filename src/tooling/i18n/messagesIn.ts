import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { extract } from '@formatjs/cli-lib';
import { transformFileSync } from '@swc/core';
import { dialects } from '../dialects';
import { shown } from '../files';
import { reasonOf, UserError } from '../UserError';

/** FormatJS skips a file with syntax that TypeScript lacks, so it gets what the build makes of it. */
function asStandardJsx(file: string): string {
  const { parser } = dialects.find(({ test }) => test.test(file)) ?? {};
  try {
    return transformFileSync(file, {
      swcrc: false,
      isModule: 'unknown',
      jsc: { target: 'es2022', parser, transform: { react: { runtime: 'preserve' } } },
    }).code;
  } catch (error) {
    throw new UserError(
      `${shown(file)} could not be read:\n${reasonOf(error).replace(/\s*Caused by:[\s\S]*/, '')}`,
    );
  }
}

export async function messagesIn(
  file: string,
): Promise<Record<string, { defaultMessage?: string }>> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'quoin-i18n-'));
  const copy = path.join(folder, `${path.parse(file).name}.jsx`);
  try {
    fs.writeFileSync(copy, asStandardJsx(file));
    // A descriptor that is computed at run time is no error: it is declared somewhere else.
    return JSON.parse(await extract([copy], { preserveWhitespace: true, throws: false }));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

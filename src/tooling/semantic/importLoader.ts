import type { LoaderDefinitionFunction } from 'webpack';
import { stylesheetsFor } from './stylesheets';

// This runs on SWC's output, where each import starts a line and type imports are gone.
const semanticImport = /^(?:import|export) ([^;'"]+) from ['"]semantic-ui-react(\/[^'"]*)?['"]/gm;

export function semanticComponentsIn(code: string): string[] {
  const imported = [...code.matchAll(semanticImport)].flatMap(([, clause = '', subpath]) => {
    if (subpath) return subpath.match(/\b[A-Z]\w+/g)?.slice(-1) ?? [];
    return clause.includes('*') ? ['*'] : (clause.replace(/ as \S+?\b/g, '').match(/\w+/g) ?? []);
  });
  if (imported.length === 0) return [];
  const fields = imported.includes('Form') ? [...code.matchAll(/\bForm\.([A-Z]\w+)/g)] : [];
  // `<Button icon="save" />` renders an Icon.
  const namesIcon = /\bicon: ['"]/.test(code);
  return [
    ...imported,
    ...fields.map(([, field]) => `Form${field}`),
    ...(namesIcon ? ['Icon'] : []),
  ];
}

/** Gives a module the stylesheets of the Semantic UI components that it imports. */
const importLoader: LoaderDefinitionFunction = function (code, sourceMap) {
  const imports = stylesheetsFor(semanticComponentsIn(code)).map(
    (file) => `import ${JSON.stringify(file)};`,
  );
  // First, so that the module's own styles follow them; on the same line, so that the map holds.
  this.callback(null, imports.join('') + code, sourceMap);
};

export default importLoader;

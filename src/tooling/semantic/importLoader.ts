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

/** The components whose styles markup borrows, as in `className="ui basic button"`. */
export function borrowedComponentsIn(code: string): string[] {
  return [...code.matchAll(/['"`]ui ([a-z -]+)/g)].flatMap(([, names = '']) =>
    names
      .split(' ')
      // In "ui icon button", "icon" only says what kind of button it is.
      .filter((name, index, all) => name && (name !== 'icon' || index === all.length - 1))
      .map((name) => name.replace(/(?<!s)s$/, '').replace(/^./, (first) => first.toUpperCase())),
  );
}

/** Gives a module the stylesheets of the Semantic UI components that it uses. */
const importLoader: LoaderDefinitionFunction = function (code, sourceMap) {
  const imports = stylesheetsFor([
    ...semanticComponentsIn(code),
    ...borrowedComponentsIn(code),
  ]).map((file) => `import ${JSON.stringify(file)};`);
  // First, so that the module's own styles follow them; on the same line, so that the map holds.
  this.callback(null, imports.join('') + code, sourceMap);
};

export default importLoader;

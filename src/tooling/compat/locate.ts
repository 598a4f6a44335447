import path from 'node:path';
import { inNodeModules } from '../addons/locate';
import { quoinRoot } from '../files';
import { readJsonObject } from '../readJson';
import { moduleName } from '../shadowing/coreParts';
import { barrels } from './barrels';
import type { Barrel } from './barrels';
import { exportedNames } from './exportedNames';

/** What stands in for a module of Volto's. */
export interface Location {
  file: string;
  /** The request that gives `file` as it is. */
  barrel?: string;
  /** What this path offers besides the file's exports, each with the export that it stands for. */
  aliases?: Record<string, string>;
  warning?: string;
}

const compat = path.join(quoinRoot, 'src/compat');
const icons = new Map(Object.entries(readJsonObject(path.join(compat, 'icons.json'))));
const exceptions = readJsonObject(path.join(compat, 'paths.json'));

function drawingAt(module: string): Location {
  const name = path.basename(module, '.svg');
  if (!module.includes('/icons/')) {
    const isPlaceholder = /^(block-\w+|default-image)$/.test(name);
    return {
      file: path.join(compat, 'pictures/placeholder.svg'),
      ...(!isPlaceholder && {
        warning: `There is no picture "${name}", so a neutral one stands in.`,
      }),
    };
  }
  return {
    file: require.resolve(`lucide-static/icons/${icons.get(name) ?? 'square-dashed'}.svg`),
    ...(!icons.has(name) && { warning: `There is no icon "${name}", so a neutral one stands in.` }),
  };
}

/** A deep path offers all that its barrel has, and by default the name that the path ends in. */
function scriptAt(module: string, barrel: Barrel): Location {
  const file = path.join(compat, barrel.file);
  const last = path.basename(module);
  const aliases = {
    ...(exportedNames(file).has(last) && { default: last }),
    ...(exceptions[module] as Location['aliases']),
  };
  return { file, barrel: barrel.module, ...(Object.keys(aliases).length > 0 && { aliases }) };
}

/** Undefined for a request that is not Volto's, or has no counterpart. `from` is the importing folder. */
export function locate(request: string, from = quoinRoot): Location | undefined {
  if (!/^(@plone\/|react-)/.test(request)) return undefined;
  const module = moduleName(request).replace(/^(@plone\/[\w-]+)\/src(?=\/|$)/, '$1');
  if (/^@plone\/volto(-slate)?\/.*\.svg$/.test(module)) return drawingAt(module);
  const barrel = barrels.find((one) => `${module}/`.startsWith(`${one.module}/`));
  if (!barrel || (barrel.isFallback && inNodeModules(from, barrel.module))) return undefined;
  // Our counterparts bring their own styles.
  if (/\.(css|less|scss)$/.test(module)) return { file: path.join(compat, 'empty.ts') };
  return scriptAt(module, barrel);
}

/** The ES module that a location with aliases amounts to. `target` is how it names the file. */
export function sourceOf({ file, aliases = {} }: Location, target = file): string {
  const from = `from ${JSON.stringify(target)};`;
  const renamed = Object.entries(aliases).map(([alias, name]) => `${name} as ${alias}`);
  return `export * ${from} export { ${renamed.join(', ')} } ${from}`;
}

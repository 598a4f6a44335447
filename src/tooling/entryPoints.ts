import path from 'node:path';
import { quoinRoot } from './files';
import { readJsonObject } from './readJson';

type Exports = Record<string, string | { default: string }>;

/** Each name by which Quoin can be imported, such as `quoin-cms/editor`, with its source file. */
export function entryPoints(): Array<[name: string, file: string]> {
  const { name, exports } = readJsonObject(path.join(quoinRoot, 'package.json'));
  return Object.entries(exports as Exports).map(([subpath, target]) => [
    `${name}${subpath.slice(1)}`,
    path.join(quoinRoot, typeof target === 'string' ? target : target.default),
  ]);
}

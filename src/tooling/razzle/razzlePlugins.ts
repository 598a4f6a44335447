import { createRequire } from 'node:module';
import path from 'node:path';
import { isRecord } from '../../document/guards';
import type { Project } from '../project';
import { blaming } from './loadExtensions';
import type { Extension } from './loadExtensions';

export interface RazzlePlugin {
  /** The file that put it on the list. */
  addedBy: Extension;
  name: string;
  /** Absent for one whose work Quoin does anyway. */
  plugin?: unknown;
  options: unknown;
}

const builtIn = ['scss', 'less', 'svg', 'typescript'];

function requirePlugin(name: string, from: string[]): unknown {
  const packages = name.startsWith('@')
    ? [name.replace('/', '/razzle-plugin-'), name, `${name}/razzle-plugin`]
    : [`razzle-plugin-${name}`, `${name}/razzle-plugin`];
  for (const load of from.map((file) => createRequire(file))) {
    for (const request of packages) {
      let file: string;
      try {
        file = load.resolve(request);
      } catch {
        continue;
      }
      return load(file);
    }
  }
  throw new Error(`the plugin "${name}" was not found. Run "npm install ${packages[0]}".`);
}

/** An entry is a name, a plugin, or `{ name or object, options }`. */
function pluginOf(entry: unknown, addedBy: Extension, { root }: Project): RazzlePlugin {
  const fields = typeof entry === 'string' ? { name: entry } : isRecord(entry) ? entry : {};
  const { name, object, func, options = {} } = fields;
  const own = { addedBy, name: typeof name === 'string' ? name : 'without a name', options };
  if (builtIn.includes(own.name)) return own;
  if (object || func || typeof name !== 'string')
    return { ...own, plugin: object ?? func ?? entry };
  return { ...own, plugin: requirePlugin(name, [addedBy.file, path.join(root, 'package.json')]) };
}

/** Passes the list through each file's `plugins`, and loads what is on it in the end. */
export async function razzlePlugins(
  project: Project,
  extensions: Extension[],
): Promise<RazzlePlugin[]> {
  let list: unknown[] = ['scss'];
  const authors = new Map<unknown, Extension>();
  for (const extension of extensions) {
    const { plugins } = extension;
    if (plugins === undefined) continue;
    list = await blaming(extension, 'in plugins()', () => {
      if (typeof plugins !== 'function') throw new Error('"plugins" is not a function.');
      const result: unknown = plugins(list);
      if (!Array.isArray(result)) throw new Error('it did not return the list.');
      return result;
    });
    for (const entry of list) if (!authors.has(entry)) authors.set(entry, extension);
  }
  const loaded: RazzlePlugin[] = [];
  for (const entry of new Set(list)) {
    const author = entry ? authors.get(entry) : undefined;
    if (author)
      loaded.push(await blaming(author, 'in plugins()', () => pluginOf(entry, author, project)));
  }
  return loaded;
}

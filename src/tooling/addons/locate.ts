import fs from 'node:fs';
import path from 'node:path';
import { isRecord } from '../../document/guards';
import { isFile, isInside, namesIn, quoinRoot, shown, withAncestors } from '../files';
import { readJsonObject } from '../readJson';
import { UserError } from '../UserError';
import type { Declaration } from './declarations';

const manifestIn = (folder: string): string => path.join(folder, 'package.json');
const isPackage = (folder: string): boolean => isFile(manifestIn(folder));

function inCompilerPaths(root: string, name: string): string | undefined {
  const file = ['tsconfig.json', 'jsconfig.json'].map((base) => path.join(root, base)).find(isFile);
  const options = file && readJsonObject(file, { lenient: true }).compilerOptions;
  if (!file || !isRecord(options) || !isRecord(options.paths)) return undefined;
  const targets = options.paths[name] ?? options.paths[`${name}/*`];
  if (!Array.isArray(targets)) return undefined;
  const base = path.resolve(root, String(options.baseUrl ?? '.'));
  for (const target of targets) {
    // An entry points at the add-on's sources; its package.json is there or further up.
    const sources = path.resolve(base, String(target).replace(/\/\*$/, ''));
    const folder = withAncestors(sources).find(isPackage);
    if (folder && !isInside(folder, root)) return folder;
  }
  throw new UserError(
    `"paths" in ${shown(file)} puts the add-on "${name}" at ${targets.join(', ')}, ` +
      'where there is no package. Correct that entry or remove it.',
  );
}

function inAddonsFolder(root: string, name: string): string | undefined {
  const children = (folder: string): string[] =>
    namesIn(folder).map((child) => path.join(folder, child));
  const matches = children(path.join(root, 'addons'))
    .flatMap((folder) => (path.basename(folder).startsWith('@') ? children(folder) : [folder]))
    .filter((folder) => isPackage(folder) && readJsonObject(manifestIn(folder)).name === name);
  if (matches.length > 1) {
    throw new UserError(
      `${matches.map(shown).join(' and ')} both call themselves "${name}". ` +
        'Change "name" in the package.json of one.',
    );
  }
  return matches[0];
}

export function inNodeModules(from: string, name: string): string | undefined {
  return withAncestors(from)
    .map((folder) => path.join(folder, 'node_modules', name))
    .find(isPackage);
}

/** The folder of an add-on's package.json. `from` is the folder of whoever declared it. */
export function findAddon(name: string, root: string, from: string): string | undefined {
  return (
    inCompilerPaths(root, name) ??
    inAddonsFolder(root, name) ??
    inNodeModules(root, name) ??
    inNodeModules(from, name) ??
    inAddonsFolder(quoinRoot, name)
  );
}

export function locateAddon({ name, askedBy }: Declaration, root: string, from: string): string {
  const folder = findAddon(name, root, from);
  if (folder) return fs.realpathSync(folder);
  throw new UserError(
    `The add-on "${name}" was not found. It is listed in ${askedBy}.\n` +
      `Run "npm install ${name}", or put it in addons/ with that "name" in its package.json, ` +
      'or take it off the list.',
  );
}

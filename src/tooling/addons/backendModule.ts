import path from 'node:path';
import { findSource, isFile, shown } from '../files';
import { readJsonObject } from '../readJson';
import { UserError } from '../UserError';

export interface BackendFile {
  owner: string;
  file: string;
}

interface Package {
  name: string;
  root: string;
}

function backendOf(owner: string, root: string): BackendFile[] {
  const manifest = path.join(root, 'package.json');
  const declared = isFile(manifest) ? readJsonObject(manifest).backend : undefined;
  if (declared === undefined) return [];
  const named = path.resolve(root, String(declared));
  const file = isFile(named) ? named : (findSource(named) ?? findSource(path.join(named, 'index')));
  if (file) return [{ owner, file }];
  throw new UserError(
    `${owner}: there is no file ${JSON.stringify(declared)}.\n` +
      `Create it, or correct "backend" in ${shown(manifest)}.`,
  );
}

/** The backend halves in load order: those of the add-ons, then the project's own. */
export function backendFiles(project: { root: string; addons: Package[] }): BackendFile[] {
  return [
    ...project.addons.flatMap(({ name, root }) => backendOf(`addon:${name}`, root)),
    ...backendOf('project', project.root),
  ];
}

/** The source of `quoin-generated/backends`. With an outside backend, none of them is ever run. */
export function backendModule(files: BackendFile[]): string {
  const quote = JSON.stringify;
  const entries = files.map(
    ({ owner, file }) => `  { owner: ${quote(owner)}, load: () => require(${quote(file)}) },\n`,
  );
  return `export default [\n${entries.join('')}];\n`;
}

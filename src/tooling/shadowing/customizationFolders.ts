import path from 'node:path';
import type { Environment } from '../addons/declarations';
import { isInside, shown } from '../files';
import type { Project } from '../project';
import { readJsonObject } from '../readJson';
import { UserError } from '../UserError';

export interface CustomizationFolder {
  /** It need not exist. */
  folder: string;
  /** An add-on's name, or "the project". */
  owner: string;
  manifest: string;
}

function foldersOf(root: string, owner: string): CustomizationFolder[] {
  const manifest = path.join(root, 'package.json');
  const paths = readJsonObject(manifest).customizationPaths ?? [
    'src/customizations',
    'customizations',
  ];
  if (!Array.isArray(paths) || !paths.every((entry) => typeof entry === 'string' && entry)) {
    throw new UserError(
      `"customizationPaths" in ${shown(manifest)} must be a list of folders, such as ["src/customizations"].`,
    );
  }
  return paths.map((entry) => ({ folder: path.join(root, entry, '.'), owner, manifest }));
}

/** Where shadows may lie, the weakest first. */
export function customizationFolders(
  project: Project,
  env: Environment = process.env,
): CustomizationFolder[] {
  const inVariable = env.ADDONS?.split(';').map((entry) => entry.replace(/:.*/, '').trim()) ?? [];
  const addons = project.addons.filter(({ root }) => root !== project.root);
  const favoured = addons.filter(
    ({ name, root }) =>
      inVariable.includes(name) && isInside(path.join(project.root, 'packages'), root),
  );
  return [...addons.filter((addon) => !favoured.includes(addon)), ...favoured]
    .flatMap(({ name, root }) => foldersOf(root, name))
    .concat(foldersOf(project.root, 'the project'));
}

import fs from 'node:fs';
import path from 'node:path';
import { findSource, isFile, quoinRoot } from '../files';
import type { Project } from '../project';
import { corePartAt, corePartIn, coreParts, moduleName } from './coreParts';
import { replacesVoltoModule } from './voltoModules';

export interface Original {
  /** The module, as an add-on would import it. */
  target: string;
  /** Absent where a module is known by its name alone. */
  original?: string;
  /** Only add-ons' imports lead to the shadow: what Quoin itself renders stays. */
  addonsOnly: boolean;
}

const isScript = (file: string): boolean => /\.[jt]sx?$/.test(file);

/** A script may be shadowed by one in another dialect. */
function fileLike(file: string): string | undefined {
  if (isFile(file)) return file;
  return isScript(file) ? findSource(file.replace(/\.\w+$/, '')) : undefined;
}

function voltoOriginal(target: string, file: string): Original | string {
  const part = corePartAt(target);
  if (part) return { target, original: part.file, addonsOnly: false };
  const meant = coreParts.find(({ barrelName }) => barrelName === path.basename(target));
  if (meant) return `Quoin has no ${target}, but it has ${meant.volto}`;
  return replacesVoltoModule(target, file)
    ? { target, addonsOnly: true }
    : `Quoin has no ${target}`;
}

/** The module that the file at `name` in a customization folder replaces, or why there is none. */
export function findOriginal(project: Project, folder: string, name: string): Original | string {
  const below = (prefix: string): string | undefined =>
    name.startsWith(`${prefix}/`) ? name.slice(prefix.length + 1) : undefined;
  const inFolders = (who: string, rest: string, folders: string[]): Original | string => {
    const original = folders.map((folder) => fileLike(path.join(folder, rest))).find(Boolean);
    if (!original) return `${who} has no ${rest}`;
    return { target: corePartIn(original)?.volto ?? moduleName(name), original, addonsOnly: false };
  };

  const isVoltoTheme = /^volto\/theme\.[jt]sx?$/.test(name);
  const inRoot = below('@root') ?? below('volto/@root') ?? (isVoltoTheme && below('volto'));
  if (inRoot) {
    const found = inFolders("the project's src/", inRoot, [path.join(project.root, 'src')]);
    // Quoin has a theme entry for projects without one.
    const isTheme = typeof found === 'string' && isScript(name) && moduleName(inRoot) === 'theme';
    return isTheme ? { target: '@root/theme', addonsOnly: false } : found;
  }
  const inQuoin = below('quoin-cms');
  if (inQuoin) return inFolders('Quoin', inQuoin, [path.join(quoinRoot, 'src')]);
  for (const { name: addon, main, root } of project.addons) {
    const rest = below(addon);
    if (rest) return inFolders(`the add-on "${addon}"`, rest, [path.dirname(main), root]);
  }

  const isPlone = /^@plone\/(volto|volto-slate|components|registry)\//.test(name);
  const hasVolto = fs.existsSync(path.join(folder, 'volto'));
  const inVolto = below('volto') ?? (hasVolto || name.startsWith('@') ? undefined : name);
  if (!isPlone && !inVolto) {
    const packageName = /^(@[^/]+\/)?[^/]+/.exec(name)?.[0];
    const hint = name.startsWith('@')
      ? ''
      : ", and Volto's modules belong in the volto/ folder beside it";
    return `"${packageName}" is not an add-on of this site${hint}`;
  }
  const target = moduleName(isPlone ? name : `@plone/volto/${inVolto}`);
  return voltoOriginal(target, path.join(folder, name));
}

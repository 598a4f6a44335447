import fs from 'node:fs';
import path from 'node:path';
import type { Environment } from '../addons/declarations';
import { isFile, namesIn, shown } from '../files';
import type { Project } from '../project';
import { customizationFolders } from './customizationFolders';
import { findOriginal } from './findOriginal';
import type { Original } from './findOriginal';

export interface ShadowFile {
  file: string;
  /** An add-on's name, or "the project". */
  owner: string;
}

/** The file that replaces a module. */
export interface Shadow extends ShadowFile, Original {
  /** The other shadows of that module, the weakest first. */
  beaten: ShadowFile[];
}

/** A file in a customization folder that replaces nothing. */
export interface Stray extends ShadowFile {
  reason: string;
}

const shadowing = /\.([jt]sx?|less|svg|png|jpe?g|gif|ico)$/;
const stylesheet = /\.s?css$/;
const neverBuilt = /^\.|^(node_modules|__tests__|__mocks__)$|\.(test|spec|stories|d)\.[jt]sx?$/;

function filesIn(folder: string): string[] {
  return namesIn(folder)
    .filter((name) => !neverBuilt.test(name))
    .flatMap((name) => {
      const entry = path.join(folder, name);
      return isFile(entry) ? [name] : filesIn(entry).map((rest) => `${name}/${rest}`);
    });
}

export function listShadows(
  project: Project,
  env: Environment = process.env,
): { shadows: Shadow[]; strays: Stray[] } {
  const shadows = new Map<string, Shadow>();
  const strays: Stray[] = [];
  for (const { folder, owner } of customizationFolders(project, env)) {
    for (const name of filesIn(folder)) {
      if (!shadowing.test(name) && !stylesheet.test(name)) continue;
      // Webpack knows a file by its real path.
      const file = fs.realpathSync(path.join(folder, name));
      const found = findOriginal(project, folder, name);
      if (stylesheet.test(name)) {
        // Without an original, it is a shadow's own stylesheet.
        if (typeof found !== 'string' && found.original)
          strays.push({ file, owner, reason: 'CSS and SCSS files cannot be shadowed' });
      } else if (typeof found === 'string') {
        strays.push({ file, owner, reason: found });
      } else {
        const key = found.original ?? found.target;
        const last = shadows.get(key);
        const beaten = last ? [...last.beaten, { file: last.file, owner: last.owner }] : [];
        shadows.set(key, { ...found, file, owner, beaten });
      }
    }
  }
  return { shadows: [...shadows.values()], strays };
}

export function strayWarning({ file, reason }: Stray): string {
  return `${shown(file)} shadows nothing: ${reason}.`;
}

/** What `issuer` gets for a shadowed module: a shadow gets the one below it, or else the original. */
export function shadowFor(shadow: Shadow, issuer: string): string | undefined {
  const files = [...shadow.beaten, shadow].map(({ file }) => file);
  return files.includes(issuer) ? files[files.indexOf(issuer) - 1] : shadow.file;
}

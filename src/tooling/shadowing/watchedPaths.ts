import fs from 'node:fs';
import type { Project } from '../project';
import { customizationFolders } from './customizationFolders';

/** What webpack has to watch to learn of shadows that come and go. */
export function watchedPaths(project: Project): Record<'folders' | 'missing' | 'files', string[]> {
  const all = customizationFolders(project);
  const folders = all.map(({ folder }) => folder);
  return {
    folders: folders.filter((folder) => fs.existsSync(folder)),
    missing: folders.filter((folder) => !fs.existsSync(folder)),
    files: all.map(({ manifest }) => manifest),
  };
}

import path from 'node:path';
import { findSource } from '../files';
import type { Project } from '../project';
import { customizationFolders } from '../shadowing/customizationFolders';

/** Where a customization folder may hold a replacement, the weakest first. */
const stems = ['volto/theme', 'volto/@root/theme', '@root/theme'];

/** The script that stands for `@root/theme.js`, if the project or an add-on has one. */
export function themeEntry(project: Project): string | undefined {
  const replacements = customizationFolders(project).flatMap(({ folder }) =>
    stems.map((stem) => path.join(folder, stem)),
  );
  return [path.join(project.root, 'src/theme'), ...replacements].map(findSource).findLast(Boolean);
}

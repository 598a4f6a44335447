import fs from 'node:fs';
import path from 'node:path';
import { isFile, quoinRoot } from './files';
import type { Project } from './project';

/** Lays the `public/` folders over one another. As in Volto, an add-on's files beat the project's. */
export function copyPublicFiles({ root, addons }: Project, target: string): void {
  for (const owner of new Set([quoinRoot, root, ...addons.map((addon) => addon.root)])) {
    const folder = path.join(owner, 'public');
    if (!fs.existsSync(folder)) continue;
    // Pages link to favicon.svg, which Volto calls icon.svg.
    const icon = path.join(folder, 'icon.svg');
    if (isFile(icon)) fs.cpSync(icon, path.join(target, 'favicon.svg'), { dereference: true });
    fs.cpSync(folder, target, { recursive: true, dereference: true });
  }
}

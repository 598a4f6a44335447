import fs from 'node:fs';
import path from 'node:path';
import type { Environment } from './addons/declarations';
import { resolveAddons } from './addons/resolveAddons';
import type { Addon } from './addons/resolveAddons';
import { findSource } from './files';

export interface Project {
  root: string;
  addons: Addon[];
  /** The file `src/config.*`, which runs after every add-on. */
  ownConfig?: string;
}

export function loadProject(folder = process.cwd(), env: Environment = process.env): Project {
  const root = fs.realpathSync(folder);
  return {
    root,
    addons: resolveAddons(root, env),
    ownConfig: findSource(path.join(root, 'src/config')),
  };
}

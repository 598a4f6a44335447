import fs from 'node:fs';
import path from 'node:path';
import type { Environment } from './addons/declarations';
import { resolveAddons } from './addons/resolveAddons';
import type { Addon } from './addons/resolveAddons';
import { findSource } from './files';
import { resolveTheme } from './theme/resolveTheme';
import type { Theme } from './theme/resolveTheme';

export interface Project {
  root: string;
  addons: Addon[];
  theme?: Theme;
  /** The file `src/config.*`, which runs after every add-on. */
  ownConfig?: string;
}

export function loadProject(folder = process.cwd(), env: Environment = process.env): Project {
  const root = fs.realpathSync(folder);
  const addons = resolveAddons(root, env);
  return {
    root,
    addons,
    theme: resolveTheme(root, addons, env),
    ownConfig: findSource(path.join(root, 'src/config')),
  };
}

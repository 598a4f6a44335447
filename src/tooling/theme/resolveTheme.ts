import path from 'node:path';
import { findConfigFile, readConfigFile } from '../addons/declarations';
import type { Environment } from '../addons/declarations';
import type { Addon } from '../addons/resolveAddons';
import { shown } from '../files';
import { readJsonObject } from '../readJson';
import { UserError } from '../UserError';

export interface Theme {
  /** The add-on's name. */
  name: string;
  /** The file or variable that chose it, as messages name it. */
  askedBy: string;
  /** Holds its theme.config, variables and overrides. */
  folder: string;
}

export function themeFolderOf({ main }: Addon): string {
  return path.join(path.dirname(main), 'theme');
}

/** Each place that may name the theme, with what it says. The strongest comes first. */
function choices(root: string, addons: Addon[], env: Environment): Array<[string, unknown]> {
  const configFile = findConfigFile(root, env);
  const manifests = [root, ...addons.map((addon) => addon.root)]
    .reverse()
    .map((folder) => path.join(folder, 'package.json'));
  return [
    ['the THEME variable', env.THEME?.trim()],
    [shown(configFile ?? root), configFile && readConfigFile(configFile, 'theme')],
    ...manifests.map((file): [string, unknown] => [shown(file), readJsonObject(file).theme]),
  ];
}

export function resolveTheme(root: string, addons: Addon[], env: Environment): Theme | undefined {
  const choice = choices(root, addons, env).find(([, name]) => name);
  if (!choice) return undefined;
  const [askedBy, name] = choice;
  if (typeof name !== 'string') {
    throw new UserError(
      `"theme" in ${askedBy} must be the name of one add-on, such as "my-theme".`,
    );
  }
  const addon = addons.find((candidate) => candidate.name === name);
  if (addon) return { name, askedBy, folder: themeFolderOf(addon) };
  const listed = addons.map((other) => other.name).join(', ') || 'none';
  throw new UserError(
    `The theme "${name}" is not among the add-ons (${listed}). It is named in ${askedBy}.\n` +
      'Add it to "addons" in package.json or to the ADDONS variable, or correct the name.',
  );
}

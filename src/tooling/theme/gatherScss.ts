import path from 'node:path';
import { isFile, writeIfChanged } from '../files';
import type { Site } from '../site';
import { themeFolderOf } from './resolveTheme';

const partials = {
  addonsThemeCustomizationsVariables: '_variables.scss',
  addonsThemeCustomizationsMain: '_main.scss',
};

function gathered({ addons, theme }: Site, name: string, partial: string): string {
  if (!theme) return `@warn '${name} is empty, because no "theme" is set in package.json.';\n`;
  return addons
    .filter((addon) => addon.name !== theme.name)
    .map((addon) => path.join(themeFolderOf(addon), partial))
    .filter(isFile)
    .map((file) => `@import ${JSON.stringify(file.split(path.sep).join('/'))};\n`)
    .join('');
}

/** Writes the stylesheets by which a theme imports the other add-ons' SCSS. Returns their aliases. */
export function gatherScss(site: Site): Record<string, string> {
  return Object.fromEntries(
    Object.entries(partials).map(([name, partial]) => {
      const file = path.join(site.generated, `${name}.scss`);
      writeIfChanged(file, gathered(site, name, partial));
      return [`${name}$`, file];
    }),
  );
}

import fs from 'node:fs';
import { backendFiles, backendModule } from '../addons/backendModule';
import { findConfigFile } from '../addons/declarations';
import { loaderModule } from '../addons/loaderModule';
import { findPoFiles } from '../i18n/findPoFiles';
import { translationRoots } from '../i18n/compile';
import { loadProject } from '../project';
import { extensionFiles } from '../razzle/loadExtensions';
import { generateLocales } from '../site';
import type { Site } from '../site';
import { themeEntry } from '../theme/themeEntry';
import { reasonOf } from '../UserError';

const intervalMs = 1000;

/** Polls, since the files may not exist yet and editors replace them rather than write to them. */
function whenChanged(read: () => string, react: () => void): void {
  const attempt = (): string => {
    try {
      return read();
    } catch (error) {
      return reasonOf(error);
    }
  };
  let last = attempt();
  setInterval(() => {
    const now = attempt();
    if (now === last) return;
    last = now;
    try {
      react();
    } catch (error) {
      console.error(reasonOf(error));
    }
  }, intervalMs).unref();
}

/** Follows the inputs that webpack does not see: translations and the list of add-ons. */
export function watchProject(site: Site): void {
  const poFiles = (): string[] =>
    translationRoots(site)
      .flatMap(findPoFiles)
      .map(({ file }) => file);
  whenChanged(
    () =>
      poFiles()
        .map((file) => `${file} ${fs.statSync(file).mtimeMs}`)
        .join(),
    () => generateLocales(site),
  );

  const loaders = (): string => loaderModule(loadProject(site.root));
  const notice = (): void =>
    console.log(
      'The list of add-ons or configuration files has changed. Stop and start again to load it.',
    );
  whenChanged(loaders, () => loaders() !== loaderModule(site) && notice());
  whenChanged(() => backendModule(backendFiles(site)), notice);
  whenChanged(
    () =>
      extensionFiles(site)
        .map(({ file }) => fs.readFileSync(file, 'utf8'))
        .join(),
    notice,
  );
  whenChanged(() => JSON.stringify([loadProject(site.root).theme, themeEntry(site)]), notice);
  // Node keeps a module that it has loaded, so this file's new list cannot be read here.
  whenChanged(() => {
    const file = findConfigFile(site.root, process.env);
    return file ? fs.readFileSync(file, 'utf8') : '';
  }, notice);
}

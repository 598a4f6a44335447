import path from 'node:path';
import { parseDeclarations } from '../addons/declarations';
import { locateAddon } from '../addons/locate';
import { declareAddon } from '../create/declareAddon';
import { addonWords, checkAddonName } from '../create/names';
import { checkVacant, fillFolder, readTemplate } from '../create/template';
import { isFile, quoinRoot, shown } from '../files';
import { updateCatalogues } from '../i18n/update';
import { readJsonObject } from '../readJson';
import { UserError } from '../UserError';

/** An add-on's name wins over any package's in the build, Quoin's own dependencies included. */
function namesake(name: string, root: string): string | undefined {
  try {
    return locateAddon({ name, extras: [], askedBy: 'quoin create' }, root, quoinRoot);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

export async function createAddon(name: string): Promise<void> {
  checkAddonName(name);
  const root = process.cwd();
  const manifest = path.join(root, 'package.json');
  if (!isFile(manifest)) {
    throw new UserError(`There is no package.json in ${root}. Run this in your site's folder.`);
  }
  // A list that cannot be added to stops the command before it writes.
  parseDeclarations(readJsonObject(manifest).addons, shown(manifest));

  const folder = path.join(root, 'addons', name);
  checkVacant(folder);
  const taken = namesake(name, root);
  if (taken) {
    throw new UserError(`There is a package "${name}" in ${shown(taken)}. Choose another name.`);
  }

  const words = addonWords(name);
  await fillFolder(folder, readTemplate('addon', words), async () => {
    await updateCatalogues(folder);
    declareAddon(manifest, name);
  });
  console.log(
    `Made ${shown(folder)} and declared it in package.json.\n` +
      `Run "npm start" (again, if it is running), and add the block "${words['My addon']}" to a page.\n` +
      '"npm test" runs its test.',
  );
}

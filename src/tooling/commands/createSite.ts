import path from 'node:path';
import { siteName } from '../create/names';
import { gitOrigin, vendoredTarball, vendorQuoin } from '../create/origin';
import { siteManifest } from '../create/siteManifest';
import { asJson, fillFolder, readTemplate } from '../create/template';
import { shown } from '../files';
import { UserError } from '../UserError';

export async function createSite(dir: string): Promise<void> {
  if (!dir.trim()) throw new UserError('Name a folder, as in "quoin create site my-site".');
  const folder = path.resolve(dir);
  const sign = /[!?#*%]/.exec(folder)?.[0];
  if (sign) {
    throw new UserError(
      `${folder} has "${sign}" in its path, which npm or webpack would misread. Choose another folder.`,
    );
  }

  const name = siteName(path.basename(folder));
  const origin = gitOrigin();
  const source = origin ?? `file:${vendoredTarball}`;
  const files = {
    ...readTemplate('site', { 'my-site': name }),
    'package.json': asJson(siteManifest(name, source)),
  };
  await fillFolder(folder, files, () => (origin ? undefined : vendorQuoin(folder)));

  const place = shown(folder);
  const enter = place === '.' ? [] : [`cd ${/^[\w./-]+$/.test(place) ? place : `"${place}"`}`];
  const steps = [...enter, 'npm install', 'npm start'].map((step) => `  ${step}`);
  console.log(`Made the site ${name}, with Quoin from ${source}. Next:\n\n${steps.join('\n')}`);
}

import { mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context, Site } from '../../core/context';
import { systemContext } from '../../jobs/systemContext';
import { METADATA_FILE } from '../format/constants';
import { listText, objectText, valueText, writeJson } from '../format/writeJson';
import { inPages } from '../inPages';
import type { Progress } from '../Progress';
import { requireSite } from '../requireSite';
import { TransferError } from '../TransferError';
import { redirects, relations, translations } from './connections';
import { exportItem } from './exportItem';
import { liveItems } from './liveItems';
import { metadataText } from './metadataText';
import { principalsText } from './principalsText';

async function writeAll(context: Context, folder: string, progress?: Progress): Promise<number> {
  const { db } = context;
  const { total } = await liveItems(db)
    .select((eb) => eb.fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow();
  let done = 0;
  for await (const item of inPages(liveItems(db).selectAll(), 'path')) {
    await exportItem(context, item, join(folder, 'content'));
    progress?.('Exporting', ++done, total);
  }
  const files = {
    [METADATA_FILE]: metadataText(context),
    'principals.json': principalsText(db),
    'relations.json': listText(relations(context)),
    'redirects.json': objectText(redirects(db)),
    'translations.json': listText(translations(db)),
    'discussions.json': valueText({}),
    'portlets.json': valueText([]),
  };
  for (const [name, text] of Object.entries(files)) await writeJson(join(folder, name), text);
  return total;
}

/** Writes the site as it is at one moment into a new or empty folder. Returns the number of items. */
export async function exportSite(site: Site, folder: string, progress?: Progress): Promise<number> {
  await requireSite(site.storage);
  // An export holds private pages and password hashes.
  await mkdir(folder, { recursive: true, mode: 0o700 });
  if ((await readdir(folder)).length > 0) {
    throw new TransferError(`${folder} is not empty. Export into a new or empty folder.`);
  }
  const draft = await mkdtemp(join(folder, '.unfinished-'));
  try {
    const total = await site.storage.snapshot((db) =>
      writeAll({ ...systemContext(site), db }, draft, progress),
    );
    // A folder counts as an export once it has its content, so that comes last.
    const others = (await readdir(draft)).filter((name) => name !== 'content');
    for (const name of [...others, 'content']) await rename(join(draft, name), join(folder, name));
    return total;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

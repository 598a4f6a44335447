import { opendir, readdir } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT_UID } from '../format/constants';
import { isBlank, recordOf, textOf } from '../format/values';
import type { ImportContext } from './ImportContext';
import { ownUid, stagedPath } from './staging';

const READ =
  /^(\..*|content|(discussions|portlets|principals|redirects|relations|translations)\.json)$/;

/** Notes the parts of an export that have no counterpart here. */
export async function listTheRest(context: ImportContext): Promise<void> {
  const { db, folder, notes } = context;
  const where = async (uid: string): Promise<string> =>
    (await stagedPath(db, ownUid(context, uid))) ?? uid;

  for await (const { value } of folder.entries('portlets.json', 'list')) {
    notes.add('dropped', 'Portlets', await where(textOf(recordOf(value).UID)));
  }
  for await (const { key, value } of folder.entries('discussions.json', 'object')) {
    if (!isBlank(value)) notes.add('dropped', 'Comments', await where(key));
  }
  for (const name of await readdir(folder.root)) {
    if (!READ.test(name)) notes.add('dropped', 'Other files', name);
  }
  for await (const { name, parentPath } of await opendir(join(folder.root, 'content'))) {
    const isItem = name !== ROOT_UID && existsSync(join(parentPath, name, 'data.json'));
    if (isItem && /^[\da-f]{32}$/.test(name) && (await stagedPath(db, name)) === undefined) {
      notes.add('dropped', 'Items that "_data_files_" does not list', `content/${name}`);
    }
  }
}

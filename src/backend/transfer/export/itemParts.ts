import { extname } from 'node:path';
import { loadFields } from '../../content/storedFields';
import type { Context } from '../../core/context';
import { filesOf } from '../../media/StoredFile';
import type { StoredFile } from '../../media/StoredFile';
import { propertiesOf, typeOf } from '../../schema/ContentType';
import type { ContentType, Fields } from '../../schema/ContentType';
import { parseUidLink } from '../../schema/links/byUid';
import { linksOf } from '../../schema/links/findLinks';
import { isRelationField, relatedUids } from '../../schema/relations';
import type { Item } from '../../storage/tables';
import { LINK_RELATION } from '../format/constants';
import { noLeftovers } from '../Leftovers';
import type { Leftovers } from '../Leftovers';
import { exportedUid } from './liveItems';

/** A name that every file system takes. The true one is in `data.json`. */
function safeName(name: string): string {
  const safe = name.replace(/[^\w.-]|^\.|\.$/g, '_');
  return safe.length > 100 ? safe.slice(0, 80) + extname(safe).slice(0, 20) : safe || '_';
}

export async function contentOf(
  context: Context,
  item: Item,
): Promise<{ type: ContentType; fields: Fields; leftovers: Leftovers }> {
  const type = typeOf(context.site.types, item);
  const fields = await loadFields(context, item);
  const row = await context.db
    .selectFrom('leftovers')
    .select('data')
    .where('item_id', '=', item.id)
    .executeTakeFirst();
  const leftovers: Leftovers = row ? JSON.parse(row.data) : noLeftovers();
  return { type, fields, leftovers };
}

/** The item's files, each with its field's name and its path below `content/`. */
export async function blobsOf(
  context: Context,
  item: Item,
): Promise<Array<[string, string, StoredFile]>> {
  const { type, fields, leftovers } = await contentOf(context, item);
  const files = new Map([...Object.entries(leftovers.files), ...filesOf(type, fields)]);
  // A field that the type no longer declares keeps its file until the item is next saved.
  for (const [name, value] of Object.entries(fields)) {
    const id = !files.has(name) && (value as Partial<StoredFile> | null)?.fileId;
    const use = context.db.selectFrom('file_uses').select('file_id').where('item_id', '=', item.id);
    if (typeof id === 'string' && (await use.where('file_id', '=', id).executeTakeFirst()))
      files.set(name, value as StoredFile);
  }
  return [...files].map(([name, file]) => [
    name,
    [exportedUid(item), safeName(name), safeName(file.filename)].join('/'),
    file,
  ]);
}

/** Pairs of a relation's name and its target's UID. */
export async function relationsOf(context: Context, item: Item): Promise<Array<[string, string]>> {
  const { type, fields, leftovers } = await contentOf(context, item);
  const byName = new Map(Object.entries(leftovers.relations));
  for (const [name, field] of Object.entries(propertiesOf(type))) {
    if (isRelationField(field) && fields[name]) byName.set(name, relatedUids(fields[name]));
  }
  const linked = linksOf(type, fields).flatMap((url) => parseUidLink(url)?.uid ?? []);
  byName.set(LINK_RELATION, [...new Set(linked)]);
  return [...byName]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .flatMap(([name, uids]) => uids.map((uid): [string, string] => [name, uid]));
}

import type { Context } from '../../core/context';
import type { Save } from '../../core/Feature';
import { propertiesOf } from '../../schema/ContentType';
import { parseUidLink } from '../../schema/links/byUid';
import { linksOf } from '../../schema/links/findLinks';
import { isRelationField, relatedUids } from '../../schema/relations';
import { inBatches } from '../../storage/batches';
import type { Migration } from '../../storage/migrate';
import { belongsTo, createIndex, required } from '../../storage/migrations/columns';
import type { Item } from '../../storage/tables';

declare module '../../storage/tables' {
  interface Tables {
    /** By UID, because an import may store a link before its target. */
    links: { item_id: number; target_uid: string };
  }
}

const MAX_UID_LENGTH = 200;

export const createLinks: Migration = async (db) => {
  await db.schema
    .createTable('links')
    .addColumn('item_id', 'integer', belongsTo('items.id'))
    .addColumn('target_uid', 'text', required)
    .addPrimaryKeyConstraint('links_key', ['item_id', 'target_uid'])
    .execute();
  await createIndex(db, 'links', 'target_uid');
};

export async function recordLinks({ db }: Context, item: Item, save: Save): Promise<void> {
  const { type, fields, previous } = save;
  const uids = [
    ...linksOf(type, fields).flatMap((url) => parseUidLink(url)?.uid ?? []),
    ...Object.entries(propertiesOf(type)).flatMap(([name, field]) =>
      isRelationField(field) ? relatedUids(fields[name]) : [],
    ),
  ].filter((uid) => uid.length <= MAX_UID_LENGTH);
  if (previous) await db.deleteFrom('links').where('item_id', '=', item.id).execute();
  for (const batch of inBatches(new Set(uids))) {
    const rows = batch.map((target_uid) => ({ item_id: item.id, target_uid }));
    await db.insertInto('links').values(rows).execute();
  }
}

import type { Migration } from '../../storage/migrate';
import { belongsTo, createIndex, key, required } from '../../storage/migrations/columns';

declare module '../../storage/tables' {
  interface Tables {
    /** An alias leads to an item, never to another path, so there are no chains or loops. */
    aliases: { path: string; item_id: number; manual: 0 | 1; created: string };
  }
}

export const createAliases: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('aliases')
    .addColumn('path', columnTypes.exactText, key)
    .addColumn('item_id', 'integer', belongsTo('items.id'))
    .addColumn('manual', 'integer', required)
    .addColumn('created', columnTypes.exactText, required)
    .execute();
  await createIndex(db, 'aliases', 'item_id');
};

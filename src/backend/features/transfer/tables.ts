import type { Migration } from '../../storage/migrate';
import { belongsTo, required } from '../../storage/migrations/columns';

declare module '../../storage/tables' {
  interface Tables {
    /** Items with the same `group_id` are translations of one another, one for each language. */
    translations: { item_id: number; group_id: string; language: string };
    /** JSON: what an import found no place for. It is unchecked, so only an export reads it. */
    leftovers: { item_id: number; data: string };
  }
}

export const createTransferTables: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('translations')
    .addColumn('item_id', 'integer', (column) => belongsTo('items.id')(column).primaryKey())
    .addColumn('group_id', columnTypes.exactText, required)
    .addColumn('language', columnTypes.exactText, required)
    .addUniqueConstraint('translations_language', ['group_id', 'language'])
    .execute();
  await db.schema
    .createTable('leftovers')
    .addColumn('item_id', 'integer', (column) => belongsTo('items.id')(column).primaryKey())
    .addColumn('data', 'text', required)
    .execute();
};

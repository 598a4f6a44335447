import type { Migration } from '../../storage/migrate';
import { belongsTo, createIndex, key, required } from '../../storage/migrations/columns';

/** One deletion. `item_id` is the top of what was deleted, and the rest says where it was. */
export interface Deletion {
  recycle_id: string;
  item_id: number;
  old_parent_id: number | null;
  old_path: string;
  deleted_by: string;
  deleted: string;
}

declare module '../../storage/tables' {
  interface Tables {
    bin: Deletion;
  }
}

export const createBin: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('bin')
    .addColumn('recycle_id', 'text', key)
    .addColumn('item_id', 'integer', belongsTo('items.id'))
    .addColumn('old_parent_id', 'integer', (column) =>
      column.references('items.id').onDelete('set null'),
    )
    .addColumn('old_path', columnTypes.exactText, required)
    .addColumn('deleted_by', 'text', required)
    .addColumn('deleted', columnTypes.exactText, required)
    .execute();
  for (const column of ['item_id', 'old_parent_id', 'deleted'])
    await createIndex(db, 'bin', column);
};

import type { Migration } from '../migrate';
import { belongsTo, createIndex, key, required } from './columns';

export const createFiles: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('files')
    .addColumn('id', 'text', key)
    .addColumn('size', 'integer', required)
    .addColumn('source_id', 'text', (column) => column.references('files.id').onDelete('cascade'))
    .addColumn('variant', 'text')
    .addUniqueConstraint('files_variant', ['source_id', 'variant'])
    .execute();

  await db.schema
    .createTable('file_chunks')
    .addColumn('file_id', 'text', belongsTo('files.id'))
    .addColumn('position', 'integer', required)
    .addColumn('data', columnTypes.bytes, required)
    .addPrimaryKeyConstraint('file_chunks_key', ['file_id', 'position'])
    .execute();

  await db.schema
    .createTable('file_uses')
    .addColumn('file_id', 'text', (column) => column.notNull().references('files.id'))
    .addColumn('item_id', 'integer', (column) => column.references('items.id').onDelete('cascade'))
    .addColumn('purpose', 'text', required)
    .execute();
  await createIndex(db, 'file_uses', 'file_id');
  await createIndex(db, 'file_uses', 'item_id');
};

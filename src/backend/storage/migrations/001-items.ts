import type { Migration } from '../migrate';
import { belongsTo, createIndex, key, required } from './columns';

export const createItems: Migration = async (db, { columnTypes, fullText, tuneCatalog }) => {
  const { serial, exactText } = columnTypes;
  await db.schema
    .createTable('settings')
    .addColumn('name', 'text', key)
    .addColumn('value', 'text', required)
    .execute();

  await db.schema
    .createTable('items')
    .addColumn('id', ...serial)
    .addColumn('uid', 'text', (column) => column.notNull().unique())
    .addColumn('parent_id', 'integer', (column) => column.references('items.id'))
    .addColumn('name', exactText, required)
    .addColumn('path', exactText, (column) => column.notNull().unique())
    .addColumn('depth', 'integer', required)
    .addColumn('position', 'integer', required)
    .addColumn('type', 'text', required)
    .addColumn('review_state', 'text')
    .addColumn('audience', 'text', required)
    .addColumn('inherits_roles', 'integer', (column) => column.notNull().defaultTo(1))
    .addColumn('creator', 'text', required)
    .addColumn('created', exactText, required)
    .addColumn('modified', exactText, required)
    .addColumn('revision', 'integer', required)
    .addColumn('title', 'text', required)
    .addColumn('sortable_title', exactText, required)
    .addColumn('description', 'text', required)
    .addColumn('language', 'text', required)
    .addColumn('exclude_from_nav', 'integer', required)
    .addColumn('effective', exactText)
    .addColumn('expires', exactText)
    .addColumn('starts', exactText)
    .addColumn('ends', exactText)
    .addColumn('metadata', 'text', required)
    .execute();
  await createIndex(db, 'items', 'parent_id', 'position');
  await createIndex(db, 'items', 'type', 'effective');
  for (const column of [
    'type',
    'expires',
    'created',
    'modified',
    'effective',
    'starts',
    'sortable_title',
  ]) {
    await createIndex(db, 'items', column);
  }

  await db.schema
    .createTable('item_fields')
    .addColumn('item_id', 'integer', (column) => belongsTo('items.id')(column).primaryKey())
    .addColumn('data', 'text', required)
    .execute();

  await db.schema
    .createTable('item_keywords')
    .addColumn('item_id', 'integer', belongsTo('items.id'))
    .addColumn('name', 'text', required)
    .addColumn('value', 'text', required)
    .addPrimaryKeyConstraint('item_keywords_key', ['item_id', 'name', 'value'])
    .execute();
  await createIndex(db, 'item_keywords', 'name', 'value');

  await db.schema
    .createTable('workflow_events')
    .addColumn('id', ...serial)
    .addColumn('item_id', 'integer', belongsTo('items.id'))
    .addColumn('action', 'text')
    .addColumn('actor', 'text', required)
    .addColumn('comments', 'text', required)
    .addColumn('review_state', 'text', required)
    .addColumn('time', exactText, required)
    .execute();
  await createIndex(db, 'workflow_events', 'item_id');

  await fullText.create(db);
  await tuneCatalog(db);
};

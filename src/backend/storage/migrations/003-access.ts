import type { Migration } from '../migrate';
import { belongsTo, createIndex, key, required } from './columns';

const emptyByDefault: typeof required = (column) => column.notNull().defaultTo('');

export const createAccess: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('users')
    .addColumn('id', 'text', key)
    .addColumn('fullname', 'text', required)
    .addColumn('email', 'text')
    .addColumn('password_hash', 'text')
    .addColumn('search_name', columnTypes.exactText, emptyByDefault)
    .addColumn('description', 'text', emptyByDefault)
    .addColumn('home_page', 'text', emptyByDefault)
    .addColumn('location', 'text', emptyByDefault)
    .execute();
  await createIndex(db, 'users', 'search_name');

  await db.schema
    .createTable('groups')
    .addColumn('id', 'text', key)
    .addColumn('title', 'text', required)
    .addColumn('description', 'text', emptyByDefault)
    .addColumn('email', 'text', emptyByDefault)
    .execute();

  await db.schema
    .createTable('group_members')
    .addColumn('group_id', 'text', belongsTo('groups.id'))
    .addColumn('user_id', 'text', belongsTo('users.id'))
    .addPrimaryKeyConstraint('group_members_key', ['user_id', 'group_id'])
    .execute();

  await db.schema
    .createTable('global_roles')
    .addColumn('principal', 'text', required)
    .addColumn('role', 'text', required)
    .addPrimaryKeyConstraint('global_roles_key', ['principal', 'role'])
    .execute();

  await db.schema
    .createTable('local_roles')
    .addColumn('item_id', 'integer', belongsTo('items.id'))
    .addColumn('principal', 'text', required)
    .addColumn('role', 'text', required)
    .addPrimaryKeyConstraint('local_roles_key', ['item_id', 'principal', 'role'])
    .execute();

  await db.schema
    .createTable('sessions')
    .addColumn('id', 'text', key)
    .addColumn('user_id', 'text', belongsTo('users.id'))
    .addColumn('expires', columnTypes.exactText, required)
    .execute();
  await createIndex(db, 'sessions', 'expires');
};

import type { Migration } from '../migrate';
import { belongsTo, createIndex, key, required } from './columns';

const FIRST_GROUPS = [
  { id: 'Administrators', role: 'Manager' },
  { id: 'Site Administrators', role: 'Site Administrator' },
  { id: 'Reviewers', role: 'Reviewer' },
];

export const createAccounts: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('group_nesting')
    .addColumn('group_id', 'text', belongsTo('groups.id'))
    .addColumn('member_id', 'text', belongsTo('groups.id'))
    .addPrimaryKeyConstraint('group_nesting_key', ['member_id', 'group_id'])
    .execute();

  await db.schema
    .createTable('portraits')
    .addColumn('user_id', 'text', (column) => belongsTo('users.id')(column).primaryKey())
    .addColumn('data', columnTypes.bytes, required)
    .execute();

  await db.schema
    .createTable('reset_tokens')
    .addColumn('hash', 'text', key)
    .addColumn('user_id', 'text', belongsTo('users.id'))
    .addColumn('expires', columnTypes.exactText, required)
    .execute();

  await db.schema
    .createTable('throttle')
    .addColumn('key', 'text', key)
    .addColumn('count', 'integer', required)
    .addColumn('expires', columnTypes.exactText, required)
    .execute();
  await createIndex(db, 'throttle', 'expires');
  await createIndex(db, 'group_members', 'group_id');
  await createIndex(db, 'local_roles', 'principal');

  await db
    .insertInto('groups')
    .values({ id: 'AuthenticatedUsers', title: 'Logged-in users' })
    .execute();
  for (const { id, role } of FIRST_GROUPS) {
    await db.insertInto('groups').values({ id, title: id }).execute();
    await db.insertInto('global_roles').values({ principal: id, role }).execute();
  }
};

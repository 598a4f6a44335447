import type { Migration } from '../../storage/migrate';
import { belongsTo, required } from '../../storage/migrations/columns';
import type { Db, Item } from '../../storage/tables';
import { now } from '../../storage/times';

export interface Lock {
  item_id: number;
  holder: string;
  token: string;
  stealable: 0 | 1;
  /** In seconds. */
  timeout: number;
  created: string;
  expires: string;
}

declare module '../../storage/tables' {
  interface Tables {
    locks: Lock;
  }
}

export const createLocks: Migration = async (db, { columnTypes }) => {
  await db.schema
    .createTable('locks')
    .addColumn('item_id', 'integer', (column) => belongsTo('items.id')(column).primaryKey())
    .addColumn('holder', 'text', required)
    .addColumn('token', 'text', required)
    .addColumn('stealable', 'integer', required)
    .addColumn('timeout', 'integer', required)
    .addColumn('created', columnTypes.exactText, required)
    .addColumn('expires', columnTypes.exactText, required)
    .execute();
};

export function lockOn(db: Db, item: Item): Promise<Lock | undefined> {
  return db
    .selectFrom('locks')
    .selectAll()
    .where('item_id', '=', item.id)
    .where('expires', '>', now())
    .executeTakeFirst();
}

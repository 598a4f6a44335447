import type { Kysely } from 'kysely';
import { createIndex, key, required } from '../../storage/migrations/columns';
import type { Db, Tables } from '../../storage/tables';
import { ROOT_UID } from '../format/constants';
import type { ImportContext } from './ImportContext';

// A type, because Kysely wants a record of tables.
type Staging = {
  import_items: { path: string; uid: string; file: string };
  /** What the export's other files say about an item. `value` is JSON. */
  import_facts: { uid: string; kind: string; place: number; value: string };
};

export function staging(db: Db): Kysely<Tables & Staging> {
  return db.withTables<Staging>();
}

export function ownUid({ rootUid }: ImportContext, uid: string): string {
  return uid === ROOT_UID ? rootUid : uid;
}

/** Scratch tables keep what grows with the site out of memory. They never outlive the transaction. */
export async function createStaging(db: Db): Promise<void> {
  await db.schema
    .createTable('import_items')
    .addColumn('path', 'text', key)
    .addColumn('uid', 'text', (column) => column.notNull().unique())
    .addColumn('file', 'text', required)
    .execute();
  await db.schema
    .createTable('import_facts')
    .addColumn('uid', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('place', 'integer', required)
    .addColumn('value', 'text', required)
    .execute();
  await createIndex(db, 'import_facts', 'uid', 'place');
}

export async function dropStaging(db: Db): Promise<void> {
  for (const table of ['import_items', 'import_facts']) await db.schema.dropTable(table).execute();
}

export type Facts = (kind: string) => unknown[];

export async function factsOf(db: Db, uid: string): Promise<Facts> {
  const rows = await staging(db)
    .selectFrom('import_facts')
    .select(['kind', 'value'])
    .where('uid', '=', uid)
    .orderBy('place')
    .execute();
  return (kind) => rows.filter((row) => row.kind === kind).map((row) => JSON.parse(row.value));
}

export async function stagedPath(db: Db, uid: string): Promise<string | undefined> {
  const query = staging(db).selectFrom('import_items').select('path').where('uid', '=', uid);
  return (await query.executeTakeFirst())?.path;
}

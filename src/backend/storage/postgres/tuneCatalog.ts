import { sql } from 'kysely';
import type { Db } from '../tables';

const SORTED = ['type, effective', 'created', 'modified', 'effective', 'starts', 'sortable_title'];

/** Gives the indexes the order that listings ask for: absent values first, and ties by id. */
export async function tuneCatalog(db: Db): Promise<void> {
  await sql`drop index items_type`.execute(db);
  await sql`create index items_type on items (type, id)`.execute(db);
  for (const columns of SORTED) {
    const name = `items_${columns.replace(', ', '_')}`;
    await sql.raw(`drop index ${name}`).execute(db);
    await sql.raw(`create index ${name} on items (${columns} nulls first, id)`).execute(db);
  }
}

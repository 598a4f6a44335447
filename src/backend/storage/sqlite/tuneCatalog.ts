import { sql } from 'kysely';
import type { Db } from '../tables';

// For each index: the rows in all, then how many share a value of its leading columns.
const LARGE_SITE = {
  items_parent_id_position: '100000 20 1',
  items_type: '100000 20000',
  items_type_effective: '100000 20000 2',
};

/**
 * Without statistics SQLite takes a type for a rare value, and searches the whole site by type when
 * a folder is asked for. Fixed figures give every site the same plans, with no ANALYZE to schedule.
 */
export async function tuneCatalog(db: Db): Promise<void> {
  await sql`analyze sqlite_schema`.execute(db);
  for (const [index, figures] of Object.entries(LARGE_SITE)) {
    await sql`insert into sqlite_stat1 values ('items', ${index}, ${figures})`.execute(db);
  }
  await sql`analyze sqlite_schema`.execute(db);
}

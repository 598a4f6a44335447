import { sql } from 'kysely';
import type { SelectQueryBuilder } from 'kysely';

const PAGE_SIZE = 200;

/** Every row of a query, a page at a time, in the order of a unique text column that it selects. */
export async function* inPages<Tables, From extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, From, Row>,
  column: keyof Row & string,
): AsyncGenerator<Row> {
  const ordered = query.orderBy(sql.ref(column)).limit(PAGE_SIZE);
  let rows: Row[] = await ordered.execute();
  while (rows.length > 0) {
    yield* rows;
    rows = await ordered.where(sql.ref(column), '>', rows.at(-1)?.[column]).execute();
  }
}

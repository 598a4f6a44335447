import { Kysely, sql } from 'kysely';
import { SetupError } from '../errors';
import type { Db, Tables } from '../tables';
import { Connection } from './Connection';
import { dialectFor } from './dialect';

async function withConnection<Result>(
  file: string,
  work: (db: Db) => Promise<Result>,
): Promise<Result> {
  const connection = new Connection(file, []);
  try {
    return await work(new Kysely<Tables>({ dialect: dialectFor(connection) }));
  } finally {
    if (connection.inTransaction) connection.exec('rollback');
    connection.close();
  }
}

/** With a write-ahead log, a read transaction keeps its view and holds up no writer. */
export function snapshot<Result>(file: string, work: (db: Db) => Promise<Result>): Promise<Result> {
  return withConnection(file, async (db) => {
    await sql`pragma query_only = on`.execute(db);
    await sql`begin`.execute(db);
    return work(db);
  });
}

export async function copyTo(file: string, target: string): Promise<void> {
  try {
    await withConnection(file, (db) => sql`vacuum into ${target}`.execute(db));
    const { rows } = await withConnection(target, (db) =>
      sql<{ integrity_check: string }>`pragma integrity_check(1)`.execute(db),
    );
    const verdict = rows[0]?.integrity_check;
    if (verdict !== 'ok') throw new Error(`the copy is damaged (${verdict})`);
  } catch (error) {
    throw new SetupError(`The database cannot be copied: ${(error as Error).message}.`);
  }
}

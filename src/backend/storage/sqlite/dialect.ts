import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import type { Dialect } from 'kysely';
import type { Connection } from './Connection';

async function nothing(): Promise<void> {}

async function refuse(): Promise<void> {
  throw new Error('Use Storage.write for a transaction.');
}

/** Kysely over one libsql connection, whose life and transactions `openSqlite` manages. */
export function dialectFor(connection: Connection): Dialect {
  return {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createDriver: () => ({
      init: nothing,
      acquireConnection: async () => connection,
      releaseConnection: nothing,
      beginTransaction: refuse,
      commitTransaction: refuse,
      rollbackTransaction: refuse,
      destroy: nothing,
    }),
  };
}

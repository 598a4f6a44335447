import { setTimeout as sleep } from 'node:timers/promises';
import { Kysely, sql } from 'kysely';
import { StorageUnavailable } from '../errors';
import type { ColumnTypes, Storage } from '../Storage';
import type { Db, Tables } from '../tables';
import { Connection } from './Connection';
import { copyTo, snapshot } from './copies';
import { dialectFor } from './dialect';
import { createTrigger } from './createTrigger';
import { fullText } from './fullText';
import { tuneCatalog } from './tuneCatalog';

const LOCK_WAIT_MS = 30_000;
const LOCK_RETRY_MS = 10;

const columnTypes: ColumnTypes = {
  serial: [sql`integer`, (column) => column.primaryKey().autoIncrement()],
  exactText: sql`text`,
  bytes: sql`blob`,
};

// SQLite's own wait for another process would block the event loop, and with it every reader.
async function begin(connection: Connection): Promise<void> {
  const deadline = Date.now() + LOCK_WAIT_MS;
  for (;;) {
    try {
      return connection.exec('begin immediate');
    } catch (error) {
      const busy = String((error as { code?: string }).code).startsWith('SQLITE_BUSY');
      if (!busy) throw error;
      if (Date.now() > deadline) throw new StorageUnavailable('Another process keeps it locked.');
      await sleep(LOCK_RETRY_MS);
    }
  }
}

export function openSqlite(file: string): Storage {
  const writing = new Connection(file, [
    'journal_mode = wal',
    'synchronous = full',
    'foreign_keys = on',
    'busy_timeout = 0',
  ]);
  const reading = new Connection(file, ['query_only = on']);
  const writer = new Kysely<Tables>({ dialect: dialectFor(writing) });
  let queue: Promise<unknown> = Promise.resolve();
  let closing: Promise<void> | undefined;

  async function transact<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    await begin(writing);
    try {
      const result = await work(writer);
      writing.exec('commit');
      return result;
    } finally {
      if (writing.inTransaction) writing.exec('rollback');
    }
  }

  async function close(): Promise<void> {
    await queue;
    reading.close();
    // libsql may not close in time to do this itself, and a stopped site should be one whole file.
    writing.exec('pragma wal_checkpoint(truncate)');
    writing.close();
  }

  return {
    reader: new Kysely<Tables>({ dialect: dialectFor(reading) }),
    write(work) {
      const result = queue.then(() => transact(work));
      queue = result.catch(() => undefined);
      return result;
    },
    snapshot: (work) => snapshot(file, work),
    copyTo: (target) => copyTo(file, target),
    fullText,
    columnTypes,
    tuneCatalog,
    createTrigger,
    close: () => (closing ??= close()),
  };
}

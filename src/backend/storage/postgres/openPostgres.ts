import { Kysely, sql } from 'kysely';
import type { ColumnTypes, Storage } from '../Storage';
import type { Db, Tables } from '../tables';
import { createTrigger } from './createTrigger';
import { dialectFor } from './dialect';
import { dump } from './dump';
import { fullText } from './fullText';
import { Pool } from './Pool';
import type { Connection } from './Pool';
import { tuneCatalog } from './tuneCatalog';

const READERS = 10;

// Compiling a query takes longer than any of these queries run.
const SETTINGS = ['jit = off'];
const READER_SETTINGS = [...SETTINGS, 'default_transaction_read_only = on'];
const WRITER_SETTINGS = [
  ...SETTINGS,
  `lock_timeout = '30s'`,
  // A machine that vanishes while it writes gives up the lock within half a minute.
  'tcp_keepalives_idle = 10',
  'tcp_keepalives_interval = 5',
  'tcp_keepalives_count = 3',
];

// One lock for each schema. "Read committed" lets a writer see all that was done while it waited.
const BEGIN = `begin isolation level read committed;
  select pg_advisory_xact_lock(hashtext('quoin'), hashtext(current_schema()))`;

const columnTypes: ColumnTypes = {
  serial: [sql`bigint`, (column) => column.generatedByDefaultAsIdentity().primaryKey()],
  exactText: sql`text collate "C"`,
  bytes: sql`bytea`,
};

async function checkEncoding(readers: Pool): Promise<void> {
  const connection = await readers.acquire();
  const { rows } = await connection.run('show server_encoding').finally(() => connection.release());
  const encoding = rows[0].server_encoding as string;
  if (encoding !== 'UTF8') throw new Error(`its encoding is ${encoding}, and it has to be UTF8`);
}

export async function openPostgres(url: string): Promise<Storage> {
  const readers = new Pool(url, READERS, READER_SETTINGS);
  const writers = new Pool(url, 1, WRITER_SETTINGS);
  let queue: Promise<unknown> = Promise.resolve();
  let closing: Promise<void> | undefined;

  async function transact<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    const connection = await writers.acquire();
    try {
      await connection.run(BEGIN);
      const result = await work(new Kysely({ dialect: dialectFor(async () => connection) }));
      // After a failed statement whose error `work` caught, a commit silently rolls back.
      const { command } = await connection.run('commit');
      if (command !== 'COMMIT') throw new Error('A statement failed, so nothing was saved.');
      return result;
    } catch (error) {
      // If this fails too, the connection is gone and the transaction with it.
      await connection.run('rollback').catch(() => undefined);
      throw error;
    } finally {
      connection.release();
    }
  }

  async function snapshot<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    const connection = await readers.acquire();
    try {
      await connection.run('begin isolation level repeatable read');
      return await work(new Kysely({ dialect: dialectFor(async () => connection) }));
    } finally {
      await connection.run('rollback').catch(() => undefined);
      connection.release();
    }
  }

  async function close(): Promise<void> {
    await queue;
    await Promise.all([readers.close(), writers.close()]);
  }

  await checkEncoding(readers).catch(async (error: unknown) => {
    await close();
    throw error;
  });

  return {
    reader: new Kysely<Tables>({
      dialect: dialectFor(
        () => readers.acquire(),
        async (connection) => (connection as Connection).release(),
      ),
    }),
    write(work) {
      const result = queue.then(() => transact(work));
      queue = result.catch(() => undefined);
      return result;
    },
    snapshot,
    copyTo: (target) => dump(url, target),
    fullText,
    columnTypes,
    tuneCatalog,
    createTrigger,
    close: () => (closing ??= close()),
  };
}

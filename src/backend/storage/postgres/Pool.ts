import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely';
import pg from 'pg';
import { StorageUnavailable, TooLongToIndex } from '../errors';
import { storableText } from '../storableText';

const CONNECT_TIMEOUT_MS = 10_000;

// Lost connections, exhausted resources, shutdowns, and a lock that was not to be had.
const PASSING_FAULT = /^(08|53|57|55P03)/;
const LIMIT_EXCEEDED = '54000';

const { BOOL, INT8, NUMERIC } = pg.types.builtins;

// Counts are numbers and conditions are 0 or 1, as SQLite gives them.
const types = new pg.TypeOverrides();
types.setTypeParser(INT8, Number);
types.setTypeParser(NUMERIC, Number);
types.setTypeParser(BOOL, (text) => Number(text === 't'));

function unavailable(cause: unknown): StorageUnavailable {
  const { message, code } = cause as NodeJS.ErrnoException;
  return new StorageUnavailable(message || code, { cause });
}

// The next query reports a broken connection. Without a listener, the event would end the process.
function ignore(): void {}

export class Connection implements DatabaseConnection {
  private broken = false;
  private released = false;

  constructor(private readonly client: pg.PoolClient) {}

  async run(sql: string, parameters: readonly unknown[] = []): Promise<pg.QueryResult> {
    if (this.released) throw new Error('The transaction has ended.');
    try {
      return await this.client.query(sql, parameters.map(storableText));
    } catch (error) {
      if (error instanceof pg.DatabaseError && error.code === LIMIT_EXCEEDED) {
        throw new TooLongToIndex(
          'A path or key is too long: the database allows about 2,700 bytes.',
        );
      }
      if (error instanceof pg.DatabaseError && !PASSING_FAULT.test(error.code ?? '')) throw error;
      this.broken = true;
      throw unavailable(error);
    }
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const { command, rows, rowCount } = await this.run(sql, parameters);
    return command === 'SELECT' ? { rows } : { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  }

  streamQuery(): never {
    throw new Error('Queries cannot be streamed. Read in batches instead.');
  }

  release(): void {
    this.released = true;
    this.client.release(this.broken);
  }
}

/** Connections that are made when needed, each with the same `settings`. */
export class Pool {
  private readonly pool: pg.Pool;
  private readonly prepared = new WeakSet<pg.PoolClient>();

  constructor(
    url: string,
    size: number,
    private readonly settings: string[],
  ) {
    this.pool = new pg.Pool({
      connectionString: url,
      max: size,
      types,
      fallback_application_name: 'quoin',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: CONNECT_TIMEOUT_MS,
    });
    this.pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  }

  async acquire(): Promise<Connection> {
    let client: pg.PoolClient | undefined;
    try {
      client = await this.pool.connect();
      if (!this.prepared.has(client)) {
        await client.query(this.settings.map((setting) => `set ${setting}`).join(';'));
        this.prepared.add(client);
      }
      return new Connection(client);
    } catch (error) {
      client?.release(true);
      throw unavailable(error);
    }
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}

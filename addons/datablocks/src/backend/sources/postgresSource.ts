import pg from 'pg';
import { ConnectorError, notAllowed, queryFailed, tooLarge, unreachable } from '../ConnectorError';
import type { Cell } from '../protocol';
import { LIMITS, timeoutMs } from '../settings';
import { postgresDialect, postgresName } from '../sql/postgresDialect';
import type { ColumnKind } from '../sql/postgresDialect';
import { writeStatement } from '../sql/writeStatement';
import type { Query } from '../sql/writeStatement';
import type { Result, Source } from './Source';

const { BOOL, INT2, INT4, INT8, NUMERIC, FLOAT4, FLOAT8, DATE, TIMESTAMP, TIMESTAMPTZ } =
  pg.types.builtins;
const NUMBERS: number[] = [INT2, INT4, INT8, NUMERIC, FLOAT8];
const TIMES: number[] = [DATE, TIMESTAMP, TIMESTAMPTZ];

// Such a role can write files and run programs even in a read-only transaction.
const POWERFUL_ROLES = `SELECT 1 FROM pg_roles WHERE pg_has_role(session_user, oid, 'MEMBER') AND
  (rolsuper OR rolname IN ('pg_read_server_files', 'pg_write_server_files', 'pg_execute_server_program'))`;

/** What a number cannot hold stays text, as do dates, which would otherwise move with the time zone. */
function parserFor(type: number): (text: string) => Cell {
  if (type === BOOL) return (text) => text === 't';
  if (TIMES.includes(type)) return (text) => text.replace(' ', 'T').replace(/\+00$/, 'Z');
  if (type !== FLOAT4 && !NUMBERS.includes(type)) return String;
  const most = type === INT8 || type === NUMERIC ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  return (text) => (Math.abs(Number(text)) <= most ? Number(text) : text);
}

function kindOf(type = 0): ColumnKind | undefined {
  if (NUMBERS.includes(type)) return 'number';
  return TIMES.includes(type) ? 'time' : undefined;
}

/** The extended protocol takes one statement only. */
function select(client: pg.Client, text: string, values: string[]): Promise<pg.QueryArrayResult> {
  const config = { text, values, rowMode: 'array' as const, queryMode: 'extended' };
  return client.query(config);
}

async function kindsOf(
  client: pg.Client,
  { select: { head, from }, conditions }: Query,
): Promise<Map<string, ColumnKind | undefined>> {
  const columns = conditions.map(({ path }) => postgresName(path));
  if (columns.length === 0) return new Map();
  const { fields } = await select(client, `${head} SELECT ${columns.join()} ${from} LIMIT 0`, []);
  return new Map(columns.map((column, index) => [column, kindOf(fields[index]?.dataTypeID)]));
}

async function read(client: pg.Client, query: Query): Promise<Result> {
  // The server's own limit ends the work of a client that has left.
  await client.query(`BEGIN READ ONLY; SET LOCAL statement_timeout = ${timeoutMs() + 1000};
    SET LOCAL standard_conforming_strings = on; SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = 'ISO'`);
  if ((await client.query(POWERFUL_ROLES)).rowCount)
    throw notAllowed("Its role is a superuser or may use the server's files. Use a plain role.");

  const bound: string[] = [];
  const dialect = postgresDialect(query.collation, bound, await kindsOf(client, query));
  const statement = writeStatement(query, dialect);
  const { stream } = client.connection;
  let bytes = 0;
  stream.on('data', ({ length }: Buffer) => {
    bytes += length;
    if (bytes > LIMITS.sourceBytes) stream.destroy(tooLarge(LIMITS.sourceBytes, 'bytes'));
  });
  const limited = `SELECT * FROM (${statement}) AS result LIMIT ${LIMITS.sourceRows + 1}`;
  const { fields, rows } = await select(client, limited, bound);
  return { names: fields.map(({ name }) => name), rows, bytes };
}

/** Each statement has a connection of its own, so nothing that it sets or locks outlives it. */
export const postgresSource = (address: string): Source => ({
  address,
  grammar: 'postgres',
  async run(query, signal) {
    let client: pg.Client | undefined;
    let isConnected = false;
    const hangUp = (): void => void client?.connection.stream.destroy();
    signal.addEventListener('abort', hangUp);
    try {
      client = new pg.Client({
        connectionString: address,
        fallback_application_name: 'quoin connector',
        types: { getTypeParser: parserFor } as pg.CustomTypesConfig,
      });
      // The query reports it too. Without a listener, the event would end the process.
      client.on('error', () => {});
      await client.connect();
      isConnected = true;
      return await read(client, query);
    } catch (error) {
      if (error instanceof ConnectorError) throw error;
      if (isConnected && error instanceof pg.DatabaseError) throw queryFailed(error.message);
      // The message would name the host or the user.
      const code = String(Object(error).code ?? 'no reason');
      throw unreachable(
        code.startsWith('28') ? 'It refused the login.' : `The connection failed (${code}).`,
      );
    } finally {
      signal.removeEventListener('abort', hangUp);
      client?.end().catch(hangUp);
    }
  },
});

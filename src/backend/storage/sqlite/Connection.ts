import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely';
import Database from 'libsql';
import { storableText } from '../storableText';

const CACHED_STATEMENTS = 500;
const BUSY_TIMEOUT_MS = 5000;

type Row = Record<string, unknown>;

// libsql ends the process on a value that it cannot bind, so none may reach it.
function checkBindable(value: unknown): void {
  if (value === null || Buffer.isBuffer(value)) return;
  if (typeof value === 'string' || typeof value === 'number') return;
  throw new TypeError(`A query parameter cannot be of type ${typeof value}.`);
}

function withBuffers(row: Row): Row {
  for (const name in row) {
    const value = row[name];
    if (typeof value === 'object' && value !== null) row[name] = Buffer.from(value as ArrayBuffer);
  }
  return row;
}

export class Connection implements DatabaseConnection {
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(file: string, pragmas: string[]) {
    this.database = new Database(file);
    for (const pragma of [`busy_timeout = ${BUSY_TIMEOUT_MS}`, ...pragmas]) {
      this.exec(`pragma ${pragma}`);
    }
  }

  get inTransaction(): boolean {
    return this.database.open && this.database.inTransaction;
  }

  exec(sql: string): void {
    this.checkOpen();
    this.database.exec(sql);
  }

  async executeQuery<Result>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Result>> {
    this.checkOpen();
    parameters.forEach(checkBindable);
    const values = parameters.map(storableText);
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    // Put back last, and only after success: the map is in order of use and holds no failed one.
    this.statements.delete(sql);
    const result = statement.reader
      ? { rows: (statement.all(values) as Row[]).map(withBuffers) as Result[] }
      : { rows: [], numAffectedRows: BigInt(statement.run(values).changes) };
    this.statements.set(sql, statement);
    const [oldest] = this.statements.keys();
    if (oldest && this.statements.size > CACHED_STATEMENTS) this.statements.delete(oldest);
    return result;
  }

  streamQuery(): never {
    throw new Error('Queries cannot be streamed. Read in batches instead.');
  }

  close(): void {
    this.statements.clear();
    if (this.database.open) this.database.close();
  }

  private checkOpen(): void {
    if (!this.database.open) throw new Error('The database is closed.');
  }
}

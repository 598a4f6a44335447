import { spawn } from 'node:child_process';
import { access } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { queryFailed, tooLarge, unreachable } from '../ConnectorError';
import type { Cell } from '../protocol';
import { LIMITS, timeoutMs } from '../settings';
import { sqliteDialect } from '../sql/sqliteDialect';
import { writeStatement } from '../sql/writeStatement';
import type { Result, Source } from './Source';
import { SQLITE_PROGRAM } from './sqliteProgram';
import type { SqliteJob, SqliteLine } from './sqliteProgram';

/** The copy that the backend has loaded, which a project's build may not be able to resolve. */
function libraryPath(): string {
  const { cache, resolve } = process.getBuiltinModule('module').createRequire(__filename);
  const loaded = Object.keys(cache).find((file) => /[\\/]libsql[\\/]index\.js$/.test(file));
  return loaded ?? resolve('libsql');
}

function runJob(job: SqliteJob, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, ['--max-old-space-size=256', '-e', SQLITE_PROGRAM], {
      // The server's own environment has its secrets.
      env: {} as NodeJS.ProcessEnv,
      stdio: ['pipe', 'pipe', 'ignore'],
      killSignal: 'SIGKILL',
      signal,
    });
    const result: Result = { names: [], rows: [], bytes: 0 };
    const fail = (error: Error): void => {
      child.kill('SIGKILL');
      reject(error);
    };
    const ended = (): void => fail(queryFailed('SQLite ended without a result.'));
    child.on('error', ended).on('close', ended);
    child.stdin.on('error', ended).end(JSON.stringify(job));
    child.stdout.on('data', ({ length }: Buffer) => {
      result.bytes += length;
      if (result.bytes > LIMITS.sourceBytes) fail(tooLarge(LIMITS.sourceBytes, 'bytes'));
    });
    createInterface(child.stdout).on('line', (text) => {
      let line: SqliteLine;
      try {
        line = JSON.parse(text) as SqliteLine;
      } catch {
        return ended();
      }
      if (Array.isArray(line)) result.rows.push(line as Cell[]);
      else if (line.names) result.names = line.names;
      else if (line.done) resolve(result);
      else fail(queryFailed(String(line.fault).replaceAll(job.uri, 'the database')));
    });
  });
}

export const sqliteSource = (file: string): Source => ({
  address: file,
  grammar: 'sqlite',
  async run(query, signal) {
    await access(file).catch(({ code }: NodeJS.ErrnoException) => {
      throw unreachable(`Its file cannot be opened (${code}).`);
    });
    const bound: string[] = [];
    const job = {
      library: libraryPath(),
      uri: `${pathToFileURL(file).href}?mode=ro`,
      statement: writeStatement(query, sqliteDialect(query.collation, bound)),
      bound,
      mostRows: LIMITS.sourceRows + 1,
      lifeMs: timeoutMs() + 1000,
    };
    return runJob(job, signal);
  },
});

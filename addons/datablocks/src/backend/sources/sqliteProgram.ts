/** What the program reads from its standard input. */
export interface SqliteJob {
  library: string;
  uri: string;
  statement: string;
  bound: string[];
  mostRows: number;
  lifeMs: number;
}

/** Each line of its output is one of these. `names` comes first, and `done` or `fault` last. */
export type SqliteLine = unknown[] | { names?: string[]; done?: true; fault?: string };

/**
 * Runs one statement in a process of its own: nothing else can stop SQLite in the middle of a step.
 * It is a text because the server is one bundled file. Its thread ends it should the server die.
 */
export const SQLITE_PROGRAM = `
const job = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
const watchdog = 'setTimeout(() => process.kill(process.pid, "SIGKILL"), ' + job.lifeMs + ')';
new (require('node:worker_threads').Worker)(watchdog, { eval: true }).unref();

// A reader of lines may break at these.
const escape = (separator) => '\\\\u' + separator.charCodeAt(0).toString(16);
const send = (line) =>
  process.stdout.write(JSON.stringify(line).replace(/[\\u2028\\u2029]/g, escape) + '\\n') ||
  new Promise((resolve) => process.stdout.once('drain', resolve));

function cellOf(value) {
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return value && typeof value === 'object' ? Buffer.from(value).toString('hex') : value;
}

async function run() {
  const db = new (require(job.library))(job.uri, { timeout: job.lifeMs });
  db.exec('PRAGMA query_only = ON; PRAGMA hard_heap_limit = 268435456');
  const statement = db.prepare(job.statement).raw().safeIntegers();
  await send({ names: statement.columns().map(({ name }) => name) });
  let count = 0;
  for (const row of statement.iterate(job.bound)) {
    await send(row.map(cellOf));
    if (++count === job.mostRows) break;
  }
}

run().then(() => send({ done: true }), (error) => send({ fault: error.message }));
`;

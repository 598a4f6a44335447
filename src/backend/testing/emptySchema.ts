import { randomBytes } from 'node:crypto';
import pg from 'pg';

/** A new schema on a PostgreSQL server, and the URL of a site that lives in it. */
export async function emptySchema(serverUrl: string) {
  async function run(statement: string) {
    const client = new pg.Client(serverUrl);
    await client.connect();
    await client.query(statement).finally(() => client.end());
  }
  const name = `test_${randomBytes(8).toString('hex')}`;
  await run(`create schema ${name}`);
  const url = new URL(serverUrl);
  url.searchParams.set('options', `-c search_path=${name}`);
  return { url: url.href, drop: () => run(`drop schema ${name} cascade`) };
}

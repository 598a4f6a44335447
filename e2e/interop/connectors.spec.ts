import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import pg from 'pg';
import { CASES, COLUMNS, TOWNS_SQL } from '../../addons/datablocks/src/backend/testing/towns';
import { adminApi } from '../support/api';
import { startPostgres } from '../support/postgres';
import { scratchFolder, startQuoin } from '../support/processes';

test('connectors read from PostgreSQL and SQLite, and cannot write', async () => {
  test.setTimeout(600_000);
  const cleanUps: Array<() => unknown> = [];
  try {
    const postgres = await startPostgres();
    cleanUps.push(postgres.stop);
    const url = postgres.newDatabase();
    const db = new pg.Client(url);
    await db.connect();
    cleanUps.push(() => db.end());
    // The role may write, so that it is the connector that refuses.
    await db.query(`${TOWNS_SQL} CREATE ROLE reader LOGIN; GRANT ALL ON towns TO reader;
      CREATE FUNCTION wipe() RETURNS int LANGUAGE sql AS 'DELETE FROM towns; SELECT 1'`);
    const empty = path.join(scratchFolder(), 'empty.db');
    writeFileSync(empty, '');
    const site = await startQuoin({
      QUOIN_DATA_SOURCE_TOWNS: url.replace('postgres@', 'reader@'),
      QUOIN_DATA_SOURCE_ROOT: url,
      QUOIN_DATA_SOURCE_STRANGER: url.replace('postgres@', 'stranger:s3cret@'),
      QUOIN_DATA_SOURCE_FILE: `sqlite:${empty}`,
    });
    const hasty = await startQuoin({
      QUOIN_DATA_SOURCE_TOWNS: url.replace('postgres@', 'reader@'),
      QUOIN_CONNECTOR_TIMEOUT: '0.5',
    });
    cleanUps.push(site.stop, hasty.stop);
    const api = await adminApi(site.url);
    async function connector(sql_query: string, fields: object = {}, { call, get } = api) {
      const usual = { '@type': 'Connector', title: 'Towns', endpoint_url: 'source:towns' };
      const { id } = await call('POST', '/', { ...usual, sql_query, ...fields });
      return async (query = '') => (await get(`/${id}/@connector-data?${query}`)).data.results;
    }
    const once = async (...given: Parameters<typeof connector>) => (await connector(...given))();

    for (const parameters of [[], COLUMNS.map((name) => `t*${name}`)]) {
      const read = await connector('SELECT * FROM towns t ORDER BY id DESC', { parameters });
      for (const [query, ids] of CASES)
        expect((await read(query)).id ?? [], query).toEqual(ids.toReversed());
    }
    const typed = await connector(
      `WITH more AS (SELECT *, people::text AS spelt, people > 100 AS large FROM towns)
       SELECT day, rate, large, day::timestamptz AS at, 9007199254740993 AS big FROM more`,
      { parameters: ['spelt', 'large'], collate: 'C' },
    );
    expect(await typed('spelt[gt]=10&large=false')).toEqual({
      day: ['2021-06-30'],
      rate: [10.25],
      large: [false],
      at: ['2021-06-30T00:00:00Z'],
      big: ['9007199254740993'],
    });
    expect(await once('SELECT 1 AS one', { endpoint_url: 'source:file' })).toEqual({ one: [1] });

    await expect(once('SELECT wipe()')).rejects.toThrow(/502.*read-only transaction/);
    expect((await db.query('SELECT * FROM towns')).rowCount).toBe(5);
    await expect(once('SELECT 1', { endpoint_url: 'source:root' })).rejects.toThrow(/superuser/);
    await expect(once('SELECT 1', { endpoint_url: 'source:stranger' })).rejects.toThrow(
      /503.*"The data source cannot be reached. It refused the login."/,
    );
    await expect(once("SELECT repeat('x', 1000000) FROM generate_series(1, 40)")).rejects.toThrow(
      /resultTooLarge/,
    );
    await expect(once('SELECT pg_sleep(900)', {}, await adminApi(hasty.url))).rejects.toThrow(
      /504.*timedOut/,
    );
    const sleeping = "SELECT 1 FROM pg_stat_activity WHERE usename = 'reader'";
    await expect.poll(async () => (await db.query(sleeping)).rowCount).toBe(0);
    expect(site.output()).not.toContain('s3cret');
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
});

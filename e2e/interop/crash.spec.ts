import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@playwright/test';
import Database from 'libsql';
import { adminApi } from '../support/api';
import { startPostgres } from '../support/postgres';
import { scratchFolder, startQuoin } from '../support/processes';
import { FOLDERS, WriteLedger } from '../support/writeLedger';
import type { Send } from '../support/writeLedger';

const WRITERS = 3;

async function crashingSite(env: Record<string, string>) {
  let server = await startQuoin(env);
  const { token, addPage } = await adminApi(server.url);
  for (const folder of FOLDERS) await addPage(folder.slice(1));
  const ledger = new WriteLedger();
  const send: Send = (method, address, body) =>
    fetch(`${server.url}/++api++${address}`, {
      method,
      body: body && JSON.stringify(body),
      headers: { authorization: `Bearer ${token}`, accept: 'application/json' },
    });

  /** Kills the server `delay` ms after its nth acknowledgement, and starts it again. */
  async function crash(writes: number, delay: number) {
    const goal = ledger.acknowledged + writes;
    const writing = Promise.all(Array.from({ length: WRITERS }, () => ledger.writeUntilCut(send)));
    const before = ledger.interrupted;
    while (ledger.acknowledged < goal && ledger.interrupted === before)
      await Promise.race([writing, sleep(2)]);
    await sleep(delay);
    expect(ledger.interrupted, server.output()).toBe(before);
    await server.stop('SIGKILL');
    await writing;
    server = await startQuoin(env);
  }
  return {
    ledger,
    crash,
    faults: (all?: boolean) => ledger.faults(send, all),
    stop: () => server.stop(),
  };
}

async function survive(rounds: number, env: Record<string, string>) {
  const site = await crashingSite(env);
  try {
    for (let round = 0; round < rounds; round++) {
      // The strides move the kill through every kind of write and every moment of one.
      await site.crash(1 + ((round * 5) % 16), (round * 7) % 23);
      expect(await site.faults(), `round ${round}`).toEqual([]);
    }
    expect(await site.faults(true)).toEqual([]);
    console.log(
      `${rounds} kills: ${site.ledger.acknowledged} writes acknowledged, ${site.ledger.interrupted} cut off`,
    );
  } finally {
    await site.stop();
  }
}

test.describe.configure({ timeout: 900_000 });

test('50 kills on SQLite lose no acknowledged write and leave no half item', () =>
  survive(50, { QUOIN_DATA_DIR: scratchFolder() }));

test('10 kills on PostgreSQL lose no acknowledged write and leave no half item', async () => {
  const postgres = await startPostgres();
  await survive(10, { QUOIN_DATABASE_URL: postgres.newDatabase() }).finally(postgres.stop);
});

test('the check notices each kind of damage', async () => {
  const folder = scratchFolder();
  const site = await crashingSite({ QUOIN_DATA_DIR: folder });
  const database = new Database(path.join(folder, 'site.db'));
  try {
    await site.crash(18 * WRITERS, 0);
    expect(await site.faults()).toEqual([]);
    const item = (index: number) => `(select id from items where name = 'item${index}n')`;
    database.exec(`pragma busy_timeout = 5000; pragma foreign_keys = on;
      delete from items where id = ${item(0)};
      delete from item_words where rowid = ${item(1)};
      delete from versions where item_id = ${item(2)};
      update item_fields set data = replace(data, '"filename":"', '"filename":"?') where item_id = ${item(3)};
      update file_chunks set data = zeroblob(length(data)) where position = 1
        and file_id in (select file_id from file_uses where item_id = ${item(4)})`);
    const damaged = (await site.faults(true)).map((fault) => fault.split(' ')[0]);
    expect(damaged).toEqual(['item0n', 'item1n', 'item2n', 'item3n', 'item4n', '/right']);
  } finally {
    database.close();
    await site.stop();
  }
});

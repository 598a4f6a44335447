import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { sql } from 'kysely';
import { coreFeatures } from '../features';
import { openSite } from '../setup/openSite';
import { emptyDatabase, freshSite, type TestSite } from '../testing/freshSite';
import { SetupError, TooLongToIndex } from './errors';
import { openStorage } from './openStorage';
import { readSetting, writeSetting } from './settings';

let site: TestSite;
beforeAll(async () => {
  site = await freshSite();
});

/** Indexes one item for each entry, and returns a search that gives their places, best first. */
async function indexed(...texts: Array<Record<string, string[]>>) {
  const { storage } = site.site;
  const ids: number[] = [];
  for (const text of texts) {
    const { UID } = await site.admin.add('/', { title: 'Indexed' });
    const { id } = await storage.reader
      .selectFrom('items')
      .select('id')
      .where('uid', '=', UID)
      .executeTakeFirstOrThrow();
    await storage.write((db) =>
      storage.fullText.put(db, id, { title: [], description: [], body: [], ...text }),
    );
    ids.push(id);
  }
  return async (...words: string[]) => {
    const hits = storage.reader.selectFrom(storage.fullText.matches(words).as('hits'));
    return (await hits.select('item_id').orderBy('rank').execute()).map((hit) =>
      ids.indexOf(hit.item_id),
    );
  };
}

test('every word has to start a word, and titles rank above descriptions above bodies', async () => {
  const find = await indexed(
    { body: ['heron', 'reeds'] },
    { title: ['heron'], body: ['reeds'] },
    { description: ['heron'], body: ['reeds'] },
    { body: ['the', 'running', '鷺', '007'] },
  );
  expect(await find('hero')).toEqual([1, 2, 0]);
  expect(await find('reed', 'heron')).toEqual([1, 2, 0]);
  expect(await find('the', '鷺', '00')).toEqual([3]);
  for (const words of [['eron'], ['heron', 'the'], ['runs'], ['7']])
    expect(await find(...words)).toEqual([]);
});

test('a very long text and a very long word are found', async () => {
  const body = Array.from({ length: 150_000 }, (_, index) => `word${index}x`);
  const find = await indexed({ body }, { body: ['ю'.repeat(3000)] });
  expect(await find('word0x', 'word149999x')).toEqual([0]);
  expect(await find('word0x', 'absent')).toEqual([]);
  expect(await find('ю'.repeat(3000))).toEqual([1]);
});

test('NUL and half a surrogate pair become U+FFFD in a column, and survive in JSON', async () => {
  const { storage } = site.site;
  const text = 'a\0b\ud83dc\ude00😀';
  await storage.write((db) => writeSetting(db, text, text));
  expect(await readSetting(storage.reader, text)).toBe(text);
  const row = await storage.reader
    .selectFrom('settings')
    .select('name')
    .where('name', '=', text)
    .execute();
  expect(row).toEqual([{ name: 'a\ufffdb\ufffdc\ufffd😀' }]);
});

test('text sorts by code point, integers hold times, and sums and conditions are numbers', async () => {
  const { rows } = await site.site.storage.write(async (db) => {
    await db.schema
      .createTable('trial')
      .addColumn('word', 'text')
      .addColumn('n', 'integer')
      .execute();
    for (const word of ['a', 'B', 'é'])
      await sql`insert into trial values (${word}, ${2 ** 40})`.execute(db);
    return sql`select min(word) as first, sum(n) as total, count(*) = 3 as whole from trial`.execute(
      db,
    );
  });
  expect(rows).toEqual([{ first: 'B', total: 3 * 2 ** 40, whole: 1 }]);
});

test('a write that hides a failed statement is either stored or reported', async () => {
  const { storage } = site.site;
  const acknowledged = await storage
    .write(async (db) => {
      await writeSetting(db, 'kept', true);
      await sql`select * from nowhere`.execute(db).catch(() => undefined);
      return true;
    })
    .catch(() => undefined);
  expect(await readSetting(storage.reader, 'kept')).toBe(acknowledged);
});

test('a newer database, and a file that is no database, are explained', async () => {
  const options = await emptyDatabase();
  const later = await openSite(options, [
    ...coreFeatures,
    { name: 'trial', migrations: [jest.fn()] },
  ]);
  await later.storage.close();
  await expect(openSite(options, [{ name: 'trial', migrations: [] }])).rejects.toBeInstanceOf(
    SetupError,
  );

  const { dataDir } = await emptyDatabase();
  await writeFile(join(dataDir, 'site.db'), 'This is a letter. '.repeat(100));
  await expect(openStorage({ dataDir })).rejects.toThrow(
    /site.db cannot be opened: .*not a database/,
  );
});

test('a value that may be too long for an index is stored or refused as such', async () => {
  const { storage } = site.site;
  const name = randomBytes(3000).toString('hex');
  const stored = await storage
    .write((db) => writeSetting(db, name, 1))
    .then(
      () => 1,
      (error) => expect(error).toBeInstanceOf(TooLongToIndex),
    );
  expect(await readSetting(storage.reader, name)).toBe(stored);
});

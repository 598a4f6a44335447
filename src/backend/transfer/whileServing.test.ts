import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { coreFeatures } from '../features';
import { dispatch } from '../http/dispatch';
import { firstRun } from '../setup/firstRun';
import { openSite } from '../setup/openSite';
import { writeSetting, readSetting } from '../storage/settings';
import { basic, clientOf } from '../testing/client';
import { emptyDatabase, freshSite, PASSWORD } from '../testing/freshSite';
import { backUp } from './backUp';
import { exportSite } from './export/exportSite';
import {
  comparable,
  exported,
  importFrom,
  scratchFolder,
  smallExport,
  writeFiles,
} from './testing/smallExport';

async function onSqlite(dataDir?: string) {
  const options = await emptyDatabase();
  const site = await openSite(
    { ...options, dataDir: dataDir ?? options.dataDir, databaseUrl: undefined },
    coreFeatures,
  );
  return {
    site,
    admin: clientOf({ handle: (request) => dispatch(site, request) }, basic('admin', PASSWORD)),
  };
}

test('an export shows one moment, and writes go on meanwhile', async () => {
  const { site, admin } = await freshSite();
  await importFrom(site, smallExport());
  const before = await exported(site);
  const snapshot: typeof site.storage.snapshot = (work) =>
    site.storage.snapshot(async (db) => {
      await readSetting(db, 'secret');
      expect((await admin.delete('/de')).status).toBe(204);
      return work(db);
    });
  expect(comparable(await exported({ ...site, storage: { ...site.storage, snapshot } }))).toEqual(
    comparable(before),
  );
  expect(await admin.titles('/')).toEqual(['en']);
});

test('an export leaves a folder that is not empty alone', async () => {
  const folder = await writeFiles({ 'mine.json': {} });
  await expect(exportSite((await freshSite()).site, folder)).rejects.toThrow('not empty');
  expect(readdirSync(folder)).toEqual(['mine.json']);
});

test('a backup taken in the middle of a write opens, with all that was committed', async () => {
  const { site, admin } = await onSqlite();
  await firstRun(site, { adminPassword: PASSWORD, sampleSite: false });
  await admin.add('/', { title: 'Before' });
  const folder = await scratchFolder();
  await site.storage.write(async (db) => {
    await writeSetting(db, 'half', 'done');
    await backUp(site.storage, join(folder, 'site.db'));
  });
  await site.storage.close();
  expect(readdirSync(folder)).toEqual(['site.db']);

  const restored = await onSqlite(folder);
  expect(await readSetting(restored.site.storage.reader, 'half')).toBeUndefined();
  await restored.admin.add('/', { title: 'After' });
  expect(await restored.admin.titles('/@search?SearchableText=before')).toEqual(['Before']);
  await expect(backUp(restored.site.storage, join(folder, 'site.db'), true)).rejects.toThrow(
    'in use',
  );
  await restored.site.storage.close();
});

test('a backup needs a site, and overwrites only on request', async () => {
  const { site } = await onSqlite();
  const file = join(await writeFiles({ old: 1 }), 'old');
  await expect(backUp(site.storage, file, true)).rejects.toThrow('no site');
  await firstRun(site, { sampleSite: false });
  await expect(backUp(site.storage, file)).rejects.toThrow('--overwrite');
  expect(readFileSync(file, 'utf8')).toBe('1');
  await backUp(site.storage, file, true);
  expect(readFileSync(file).toString('utf8', 0, 6)).toBe('SQLite');
  await site.storage.close();
});

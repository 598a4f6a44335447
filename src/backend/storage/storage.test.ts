import { emptyDatabase } from '../testing/freshSite';
import { migrate } from './migrate';
import { coreMigrations } from './migrations';
import { openStorage } from './openStorage';
import { readSetting, writeSetting } from './settings';

test('readers see a write only once it is committed', async () => {
  const storage = await openStorage(await emptyDatabase());
  await migrate(storage, 'quoin', coreMigrations);
  await storage.write(async (db) => {
    await writeSetting(db, 'a', 1);
    expect(await readSetting(storage.reader, 'a')).toBeUndefined();
  });
  expect(await readSetting(storage.reader, 'a')).toBe(1);
  await expect(writeSetting(storage.reader, 'a', 2)).rejects.toThrow(/read.?only/);
  await storage.close();
});

test('each migration runs once, and a newer database is refused', async () => {
  const storage = await openStorage(await emptyDatabase());
  const [first, second] = [jest.fn(), jest.fn()];
  await migrate(storage, 'trial', [first]);
  await migrate(storage, 'trial', [first, second]);
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 1]);
  await expect(migrate(storage, 'trial', [first])).rejects.toThrow('newer version of trial');
  await storage.close();
});

import { queryTable } from '../query';
import { createTableCache } from './tableCache';

function file(version: string, text = `a,b\n${'1,xxxxxxxxxx\n'.repeat(1000)}`) {
  return { version, size: text.length, read: jest.fn(async () => Buffer.from(text)) };
}

test('parses a version once, also for simultaneous readers, and keeps its orders', async () => {
  const cached = createTableCache(1e6, 1e6);
  const one = file('one');
  const [first, second] = await Promise.all([cached(one), cached(one, { sheet: undefined })]);
  expect(second.table).toBe(first.table);
  await queryTable(first.table, { sort: { column: 'b' } }, first.memo);
  const { table, memo } = await cached(one);
  const text = jest.spyOn(table.columns[1], 'text');
  await queryTable(table, { sort: { column: 'b' }, page: 2, pageSize: 3 }, memo);
  expect(text).toHaveBeenCalledTimes(3);
  expect(one.read).toHaveBeenCalledTimes(1);
  expect((await cached(one, { headerRow: 0 })).table.rowCount).toBe(1001);
});

test('drops the table that was used longest ago when the bytes run out', async () => {
  const cached = createTableCache(60_000, 1000);
  const [a, b, c] = [file('a'), file('b'), file('c')];
  for (const next of [a, b, a, c, a, b]) await cached(next);
  expect([a, b, c].map(({ read }) => read.mock.calls.length)).toEqual([1, 2, 1]);
});

test('keeps a refusal but not a failed download, and never fetches too large a file', async () => {
  const cached = createTableCache(1e6, 1e6);
  const pdf = file('pdf', '%PDF-1.7');
  pdf.read.mockRejectedValueOnce(new Error('Cut off'));
  for (const message of ['Cut off', 'a PDF', 'a PDF'])
    await expect(cached(pdf)).rejects.toThrow(message);
  await expect(cached({ ...pdf, size: 1e9 })).rejects.toThrow('more than');
  expect(pdf.read).toHaveBeenCalledTimes(2);
});

test('refuses more work than its queue holds, and recovers', async () => {
  const cached = createTableCache(1e6, 1e6);
  const ask = (index: number) => cached(file(String(index), 'a\n1'));
  const results = await Promise.allSettled(Array.from({ length: 33 }, (_, index) => ask(index)));
  expect(results.findIndex(({ status }) => status === 'rejected')).toBe(32);
  expect((await ask(32)).table.rowCount).toBe(1);
});

test('many overrides for one file neither shut out another file nor go before it', async () => {
  const cached = createTableCache(1e6, 1e6);
  const busy = file('busy', 'a\n1');
  const readings = Promise.allSettled(
    Array.from({ length: 40 }, (_, index) => cached(busy, { sheet: String(index) })),
  );
  expect((await cached(file('other', 'a\n1'))).table.rowCount).toBe(1);
  expect(busy.read.mock.calls.length).toBeLessThan(3);
  expect((await readings).filter(({ status }) => status === 'rejected')).toHaveLength(8);
});

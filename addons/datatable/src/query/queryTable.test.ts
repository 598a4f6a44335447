import fc from 'fast-check';
import { parse } from '../parse/testing/grid';
import { queryTable, selectRows, tableFromColumns } from '.';
import type { Operator, TableQuery } from '.';

const table = parse(`town;size;day
Zug;10,5;01.02.2024
Örebro;9;15.01.2024
oslo;;03.01.2023
Area 10;n/a;
Area 9;1.000;02.02.2024
;-2;01.02.2024`);

const towns = async (query: TableQuery) =>
  (await queryTable(await table, query)).rows.map(([town]) => town).join();

test.each([
  ['size', false, 'en', ',Örebro,Zug,Area 9,Area 10,oslo'],
  ['size', true, 'en', 'Area 9,Zug,Örebro,,Area 10,oslo'],
  ['day', true, 'en', 'Area 9,Zug,,Örebro,oslo,Area 10'],
  ['town', false, 'no such', 'Area 9,Area 10,Örebro,oslo,Zug,'],
  ['town', true, 'sv', 'Örebro,Zug,oslo,Area 10,Area 9,'],
  ['__proto__', true, 'en', 'Zug,Örebro,oslo,Area 10,Area 9,'],
])('sorts by %s, descending: %s, in %s', async (column, descending, locale, expected) => {
  expect(await towns({ sort: { column, descending }, locale })).toBe(expected);
});

test.each<[string, Operator, string | number | string[], string]>([
  ['size', 'eq', 10.5, 'Zug'],
  ['size', 'eq', '10,50', 'Zug'],
  ['size', 'eq', '', 'oslo'],
  ['town', 'ne', ['Zug', ''], 'Örebro,oslo,Area 10,Area 9'],
  ['town', 'in', ['Zug', 'oslo'], 'Zug,oslo'],
  ['town', 'in', [], ''],
  ['size', 'nin', ['9', '1000', '-2'], 'Zug,oslo,Area 10'],
  ['town', 'like', 'area _', 'Area 9'],
  ['town', 'like', '%r%o', 'Örebro'],
  ['town', 'like', '.*(', ''],
  ['town', 'like', '\\%', ''],
  ['town', 'not_like', '%o%', 'Zug,Area 10,Area 9,'],
  ['size', 'gt', '9', 'Zug,Area 9'],
  ['size', 'gte', 9, 'Zug,Örebro,Area 9'],
  ['size', 'gt', 'many', ''],
  ['day', 'lt', '2024-01-15', 'oslo'],
  ['day', 'lte', '15.01.2024', 'Örebro,oslo'],
  ['town', 'lt', 'b', 'Area 10,Area 9'],
])('%s %s %j', async (column, operator, value, expected) => {
  expect(await towns({ filters: [{ column, operator, value }] })).toBe(expected);
});

test('a pattern with many wildcards ends', async () => {
  const long = await tableFromColumns([['a', ['a'.repeat(5000)]]]);
  const value = `${'%a'.repeat(50)}%b`;
  const filters = [{ column: 'a', operator: 'like' as const, value }];
  expect(await selectRows(long, { filters })).toHaveLength(0);
});

test('searches the chosen columns for all words, whatever their case and accents', async () => {
  expect(await towns({ search: 'OREB 2024' })).toBe('Örebro');
  expect(await towns({ search: '2024', columns: ['town'] })).toBe('');
});

test('cuts the page after filtering, and gives the last for one past the end', async () => {
  const query = { search: '2024', columns: ['day', 'size'], page: 9, pageSize: 3 };
  expect(await queryTable(await table, query)).toEqual({
    columns: [
      { name: 'day', type: 'date' },
      { name: 'size', type: 'number' },
    ],
    rows: [['01.02.2024', '-2']],
    values: [[Date.UTC(2024, 1, 1), -2]],
    total: 4,
    rowCount: 6,
    page: 2,
    pageSize: 3,
  });
});

test('sorts as the built-in stable sort does', async () => {
  const cells = fc.array(fc.option(fc.integer({ min: -9, max: 9 })), {
    maxLength: 70,
    size: 'max',
  });
  const agrees = fc.asyncProperty(cells, fc.boolean(), async (list, descending) => {
    const key = (row: number) => (list[row] === null ? 99 : list[row] * (descending ? -1 : 1));
    const sort = { column: 'n', descending };
    const rows = await selectRows(await tableFromColumns([['n', list]]), { sort });
    expect([...rows]).toEqual([...list.keys()].sort((a, b) => key(a) - key(b)));
  });
  const long = Array.from({ length: 9000 }, (_, row) => (row * 7) % 19);
  await fc.assert(agrees, { seed: 7, numRuns: 60, examples: [[long, true]] });
});

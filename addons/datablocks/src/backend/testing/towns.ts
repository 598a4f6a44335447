// One table, and the rows that each filter must give on every kind of source.

const ROWS = [
  [1, 'RO', 'Brașov', 237, 9.5, '2020-01-05'],
  [2, 'FR', 'Évry', 54, 10.25, '2021-06-30'],
  [3, 'FR', "L'Isle", 9, null, '2019-12-31'],
  [4, 'DE', '100% [Au]', 1000, -2, null],
  [5, null, null, null, 0, '2021-07-01'],
];

const literal = (cell: unknown) =>
  typeof cell === 'string' ? `'${cell.replaceAll("'", "''")}'` : String(cell);

export const TOWNS_SQL = `
  CREATE TABLE towns (id integer, "NUTS_CODE" text, name text, people integer, rate numeric, day date);
  INSERT INTO towns VALUES ${ROWS.map((row) => `(${row.map(literal)})`)};`;

export const COLUMNS = ['id', 'NUTS_CODE', 'name', 'people', 'rate', 'day'];

export const TOWNS_CSV = [COLUMNS, ...ROWS].map((row) => row.join()).join('\n');

export const CASES: Array<[query: string, ids: number[]]> = [
  ['NUTS_CODE[in]=RO,FR&utm_source=mail&name=', [1, 2, 3]],
  ['NUTS_CODE[nin]=RO,FR', [4, 5]],
  ['NUTS_CODE=RO&NUTS_CODE=DE&NUTS_CODE=fr', [1, 4]],
  ["name[eq]=L'Isle", [3]],
  ["name=x') OR ('1'='1", []],
  ['people[ne]:int=54', [1, 3, 4, 5]],
  ['rate[in]=9.50,many,0', [1, 5]],
  ['people[gt]=54&people[lte]=999.5', [1]],
  ['rate[lt]=10', [1, 4, 5]],
  ['people[lt]=many', []],
  ['day[gte]=2020-01-05&day[lt]=2021-07-01', [1, 2]],
  ['NUTS_CODE[lt]=RO', [2, 3, 4]],
  ['name[like]=_RAȘ%25', [1]],
  ['name[like]=%25\\%25 [a%25', [4]],
  ['name[not like]=%25V%25&people[not_like]=1%25', [3, 5]],
];

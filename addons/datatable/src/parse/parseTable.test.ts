import fc from 'fast-check';
import iconv from 'iconv-lite';
import { TABLE_LIMITS } from './limits';
import { parseTable } from './parseTable';
import { TableError } from './TableError';
import { gridOf, parse, problemOf } from './testing/grid';

const CLEAN = 'item,price,town\ntea,2,Zürich\n“rye”,3,Besançon\n';
const GRID = [
  ['item', 'price', 'town'],
  ['tea', '2', 'Zürich'],
  ['“rye”', '3', 'Besançon'],
];
const lines = async (file: string | Buffer, overrides = {}) =>
  gridOf(await parse(file, overrides)).map((row) => row.join('¦'));

test.each<[string, string | Buffer]>([
  ['a byte order mark', `\uFEFF${CLEAN}`],
  ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
  ['UTF-32', iconv.encode(CLEAN, 'utf-32le', { addBOM: true })],
  ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['semicolons', CLEAN.replaceAll(',', ';')],
  ['tabs', CLEAN.replaceAll(',', '\t')],
  ['a sep= line', `\uFEFFsep=|\r\n${CLEAN.replaceAll(',', '|')}`],
  ['carriage returns', CLEAN.replaceAll('\n', '\r')],
  ['mixed line ends', CLEAN.replace('\n', '\r').replace('\n', '\r\n')],
  ['empty rows', `\n${CLEAN.replaceAll('\n', '\n,,\n \n')}`],
  ['a title', `Prices\n${CLEAN}`],
  ['a padded title and a note', `Prices,,\nin euros,,\n${CLEAN}`],
  ['a title with a comma', `Prices, 2024\n\n${CLEAN}`],
  ['margins', CLEAN.replace(/.+/g, ',$&,,')],
  ['an end-of-file mark', `${CLEAN}\x1a`],
])('%s gives the same table as a clean file', async (_, file) => {
  expect(gridOf(await parse(file))).toEqual(GRID);
});

test.each([
  ['item;price\ntea;2,50', ['item¦price', 'tea¦2,50']],
  ['Prices, net\nitem;price;note\ntea;2,5\nrye;3,5', ['item¦price¦note', 'tea¦2,5¦', 'rye¦3,5¦']],
  ['price\n2,50\n3,10', ['price', '2,50', '3,10']],
  ['name,tags\na,x;y;z\nb,x;y;z', ['name¦tags', 'a¦x;y;z', 'b¦x;y;z']],
  ['name\nAda\nHopper, Grace\nAlan', ['name', 'Ada', 'Hopper, Grace', 'Alan']],
  ['a,b,c\n1\n2\n3', ['a¦b¦c', '1¦¦', '2¦¦', '3¦¦']],
  ['a,b\n1,2\nx,y,z', ['a¦b¦Column 3', '1¦2¦', 'x¦y¦z']],
  ['name,,\ntea,2,3\nrye,4,5', ['name¦Column 2¦Column 3', 'tea¦2¦3', 'rye¦4¦5']],
  ['People,,\nland,2020,2021\nRO,1,2', ['land¦2020¦2021', 'RO¦1¦2']],
  ['a,a,,a (2)\n1,2,3,4', ['a¦a (3)¦Column 3¦a (2)', '1¦2¦3¦4']],
  ['z,2,1,__proto__\n 007 ,=A1,5" pipe,<b>', ['z¦2¦1¦__proto__', ' 007 ¦=A1¦5" pipe¦<b>']],
  ['a,b\n"x\r\ny","say ""hi"""', ['a¦b', 'x\r\ny¦say "hi"']],
  ['a, b, c\n1, "x, y", 3', ['a¦b¦c', '1¦x, y¦3']],
  ['a,b', ['a¦b']],
])('reads %j', async (file, expected) => {
  expect(await lines(file)).toEqual(expected);
});

test.each([
  ['windows-1251', 'город;страна\nМосква;Россия\nНовосибирск;Россия\nМинск;Белоруссия'],
  ['shift_jis', '名前,説明\nとうきょう,日本の首都です\nおおさか,たこやきの町です'],
])('recognises %s, as a guess', async (encoding, text) => {
  const { detected } = await parse(iconv.encode(text, encoding));
  expect(detected).toMatchObject({ encoding, guessed: ['encoding'] });
});

test('finds a code page late in a file, and keeps characters whole across chunks', async () => {
  const late = await lines(iconv.encode(`a\n${`${'x'.repeat(99)}\n`.repeat(500)}Genève`, 'latin1'));
  expect(late.at(-1)).toBe('Genève');
  const faces = '😀'.repeat(20_000);
  expect(await lines(iconv.encode(`\uFEFFa\n${faces}`, 'utf-16be'))).toEqual(['a', faces]);
});

test('reports what it detected, and takes overrides for all of it', async () => {
  const file = iconv.encode('Title\n\nœ;b\n1.234;01/02/2024', 'windows-1252');
  expect((await parse(file)).detected).toEqual({
    format: 'csv',
    encoding: 'windows-1252',
    delimiter: ';',
    headerRow: 3,
    decimalMark: ',',
    dateOrder: 'dmy',
    guessed: ['encoding', 'decimalMark', 'dateOrder'],
  });
  const table = await parse(file, { encoding: 'windows-1250', decimalMark: '.', dateOrder: 'mdy' });
  expect(table.detected.guessed).toEqual([]);
  expect(table.columns.map(({ name, values }) => [name, values![0]])).toEqual([
    ['ś', 1.234],
    ['b', Date.UTC(2024, 0, 2)],
  ]);
  expect(await lines('a;b\n1;2', { delimiter: ',', headerRow: 0 })).toEqual([
    'Column 1',
    'a;b',
    '1;2',
  ]);
  expect(await lines('a,b\nc,d\n1,2', { headerRow: 2 })).toEqual(['c¦d', '1¦2']);
  expect(await problemOf(file, { headerRow: 2 })).toMatchObject({ code: 'noSuchHeaderRow' });
});

const day = (text: string) => Date.parse(`${text}Z`);

test.each([
  ['2,50|1.234|-1.234,5|1 000', [2.5, 1234, -1234.5, 1000]],
  ["1,234|2.5|(3)|−4|5-|1'000|1e3|12,34,567", [1234, 2.5, -3, -4, -5, 1000, 1000, 1234567]],
  ['12%|7.5 %|n/a|', [12, 7.5, NaN, NaN]],
  ['$5|-$6|$-7|8 €', [5, -6, -7, 8]],
  ['01/02/2024|12/31/24 1:30 PM', [day('2024-01-02'), day('2024-12-31T13:30')]],
  ['01.02.2024|2024-03-04T10:00:00+02:00', [day('2024-02-01'), day('2024-03-04T08:00')]],
  [
    '5 Jan 2024|March 3, 2024|1. März 2024',
    ['01-05', '03-03', '03-01'].map((d) => day(`2024-${d}`)),
  ],
  ['１２．５|about 3|4|5', [12.5, NaN, 4, 5]],
  ['08123|10115', undefined],
  ['12345678901234567|1', undefined],
  ['2024-02-30|2024-13-01', undefined],
  ['1.2.10|1.2.11', undefined],
  ['1|two|3', undefined],
])('types %s', async (cells, values) => {
  const rows = cells.split('|').map((cell) => `x\t${cell}`);
  const [, column] = (await parse(['a\tb', ...rows].join('\n'))).columns;
  expect(column.values && [...column.values]).toEqual(values);
});

test('one telling cell decides for its column, and a column for the others', async () => {
  const { columns, detected } = await parse(`a;b\n${'1.234;5.678%\n'.repeat(999)}1.5;\n`);
  expect(columns.map(({ values }) => values![0])).toEqual([1.234, 5.678]);
  expect([columns[1].unit, detected.guessed]).toEqual(['%', []]);
});

test.each<[string | Buffer, object]>([
  ['%PDF-1.7\n', { kind: 'pdf' }],
  [Buffer.from('89504e470d0a1a0a', 'hex'), { kind: 'image' }],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), { kind: 'xls' }],
  ['\uFEFF\n<!DOCTYPE html><table>', { kind: 'html' }],
  ['[{"a": 1}]', { kind: 'json' }],
  ['\x7fELF\x02\x01\x01', { kind: 'binary' }],
  ['', { code: 'empty' }],
  [' \n,,\n', { code: 'empty' }],
  ['a,b\n1,2\n"3,4\n5,6', { code: 'unclosedQuote', row: 3 }],
])('names the cause for %j', async (file, problem) => {
  expect(await problemOf(file)).toMatchObject(problem);
});

test('refuses what is past a limit', async () => {
  await expect(parseTable(Buffer.alloc(TABLE_LIMITS.fileBytes + 1))).rejects.toMatchObject({
    problem: { code: 'fileTooLarge', limit: TABLE_LIMITS.fileBytes },
  });
  expect(await problemOf('a,'.repeat(1001))).toMatchObject({ code: 'tooManyColumns' });
  expect(await problemOf(`a\n"${'x'.repeat(1_100_000)}`)).toMatchObject({ code: 'rowTooLong' });
  const sparse = `a,b\n${'1,2\n'.repeat(20_001)}${'x,'.repeat(1000)}`;
  expect(await problemOf(sparse)).toMatchObject({ code: 'tooManyCells' });
});

test('whatever is written comes back, in any dialect', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab1é😀 ",;|\t\r\n.'), maxLength: 6 });
  const rows = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 8 });
  const dialect = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
    addBOM: fc.boolean(),
  });
  const roundTrip = fc.asyncProperty(rows, dialect, async (body, { delimiter, end, ...saved }) => {
    const grid = [['a', 'b', 'c'], ...body.filter((row) => row.join('').trim())];
    const quote = (text: string) =>
      /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
    const text = grid.map((row) => row.map(quote).join(delimiter)).join(end);
    expect(gridOf(await parse(iconv.encode(text, saved.encoding, saved)))).toEqual(grid);
  });
  await fc.assert(roundTrip, { seed: 7, numRuns: 150 });
});

test('any bytes give a table with unique names, or a named refusal', async () => {
  const bytes = fc.array(fc.constantFrom(...Buffer.from('a1,;"\n\r \0\xff\xfe\xc3', 'latin1')));
  const survives = fc.asyncProperty(bytes, async (list) => {
    const result = await parse(Buffer.from(list)).catch((error) => error);
    if (result instanceof TableError) return;
    const [names] = gridOf(result);
    expect(new Set(names).size).toBe(names.length);
  });
  await fc.assert(survives, { seed: 7, numRuns: 150 });
});

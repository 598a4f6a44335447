import fc from 'fast-check';
import { TableError } from '../TableError';
import { gridOf, parse, problemOf } from '../testing/grid';
import { textRow, workbookParts, zip } from '../testing/workbooks';

const workbook = (...args: Parameters<typeof workbookParts>) => zip(workbookParts(...args));

test.each([
  ['<c><v>0.30000000000000004</v></c>', 0, '0.3'],
  ['<c><v>1.234</v></c>', 0, '1.234'],
  ['<c><v>45292</v></c>', 14, '2024-01-01'],
  ['<c><v>45292.75</v></c>', 'd.m.yyyy h:mm', '2024-01-01 18:00'],
  ['<c><v>0.5</v></c>', 20, '12:00'],
  ['<c><v>0.125</v></c>', '0.0%', '12.5%'],
  ['<c><v>-1234.5</v></c>', '#,##0.00 "€"', '-1,234.50 €'],
  ['<c><v>-5</v></c>', '0;[Red]0', '-5'],
  ['<c><v>5</v></c>', '0 "days"', '5'],
  ['<c><v>8123</v></c>', '00000', '08123'],
  ['<c><f>1+2</f><v>3</v></c>', 0, '3'],
  ['<c t="str"><f>A1</f><v>a &amp; b</v></c>', 0, 'a & b'],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 0, '#DIV/0!'],
  ['<c t="b"><v>1</v></c>', 0, 'TRUE'],
  ['<c t="s"><v>1</v></c>', 0, 'rich text\r'],
])('reads %s with the format %s', async (cell, format, text) => {
  const strings = ['<t/>', '<r><t>rich </t></r><r><t>text_x000D_</t></r><rPh><t>no</t></rPh>'];
  const rows = `${textRow('a')}<row>${cell.replace('<c', '<c s="1"')}</row>`;
  const table = await parse(workbook({ One: rows }, { strings, formats: [0, format] }));
  expect(gridOf(table)).toEqual([['a'], [text]]);
  expect(table.detected.guessed).toEqual([]);
});

test('places cells by their reference, under a title, with dates from 1904', async () => {
  const cell = (at: string, text: string) => `<c r="${at}" t="str"><v>${text}</v></c>`;
  const rows = [
    `<row r="2">${cell('B2', 'Title')}</row>`,
    `<row r="4">${cell('B4', 'a')}${cell('C4', 'b')}${cell('D4', 'c')}</row>`,
    '<x:row r="5"><x:c r="D5" s="1"><x:v>0</x:v></x:c></x:row>',
  ];
  const table = await parse(workbook({ One: rows.join('') }, { formats: [0, 14], from1904: true }));
  expect(gridOf(table).map(String)).toEqual(['a,b,c', ',,1904-01-01']);
  expect([table.detected.headerRow, table.columns[2].type]).toEqual([4, 'date']);
});

test('takes the first visible sheet with rows, or the chosen one', async () => {
  const sheets = { Secret: textRow('s'), Blank: '', One: textRow('a'), Two: textRow('b') };
  const file = workbook(sheets, { hidden: 'Secret' });
  const visible = ['Blank', 'One', 'Two'];
  expect((await parse(file)).detected).toMatchObject({ sheet: 'One', sheets: visible });
  expect(gridOf(await parse(file, { sheet: 'Two' }))).toEqual([['b']]);
  expect(await problemOf(file, { sheet: 'Secret' })).toMatchObject({ code: 'noSuchSheet' });
});

test('refuses other archives, damage and bombs', async () => {
  expect(await problemOf(zip({ 'content.xml': '<a/>' }))).toMatchObject({ kind: 'ods' });
  expect(await problemOf(zip({ 'a.csv': 'a,b' }))).toMatchObject({ kind: 'archive' });
  const cut = workbook({ One: textRow('a') }).subarray(0, 300);
  expect(await problemOf(cut)).toMatchObject({ code: 'damaged' });
  const bomb = workbookParts({ One: ' '.repeat(11 * 2 ** 20) });
  expect(await problemOf(zip(bomb))).toMatchObject({ code: 'unpacksTooLarge' });
  const lying = zip({ '_rels/.rels': `<a>${' '.repeat(2 ** 20)}</a>` }, 100);
  expect(await problemOf(lying)).toMatchObject({ code: 'damaged' });
  const entities = '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>';
  expect(await problemOf(zip({ '_rels/.rels': entities }))).toMatchObject({ code: 'damaged' });
  const repeats = '<row><c t="s"><v>0</v></c></row>'.repeat(99);
  const strings = [`<t>${'x'.repeat(1_000_001)}</t>`];
  expect(await problemOf(workbook({ One: repeats }, { strings }))).toMatchObject({
    code: 'rowTooLong',
  });
  const far = '<row><c r="XFD1"><v>1</v></c></row>';
  expect(await problemOf(workbook({ One: far }))).toMatchObject({ code: 'tooManyColumns' });
});

test('a changed byte gives a table or a named refusal', async () => {
  const file = workbook({ One: textRow('a', 'b') + textRow('1', '2') });
  const survives = fc.asyncProperty(fc.nat(file.length - 1), fc.nat(255), async (at, byte) => {
    const changed = Buffer.from(file).fill(byte, at, at + 1);
    const result = await parse(changed).catch((error) => error);
    expect(result instanceof TableError || result.columns.length > 0).toBe(true);
  });
  await fc.assert(survives, { seed: 7, numRuns: 60 });
});

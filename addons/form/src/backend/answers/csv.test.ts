import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { csvLine } from './csv';

test.each([
  ['=1+1', "'=1+1"],
  ['  @SUM(A1)', "'  @SUM(A1)"],
  ['+47 555', "'+47 555"],
  ['-2+3', "'-2+3"],
  ['a;=1+1', "a;'=1+1"],
  ['a\n+SUM(A1)', "a\n'+SUM(A1)"],
  [`a;+${'0+'.repeat(150)}SUM(A1)`, `a;'+${'0+'.repeat(150)}SUM(A1)`],
  [`a;${' '.repeat(30)}=1`, `a;'${' '.repeat(30)}=1`],
  ['a;＝1', "a;'＝1"],
  ['a\n- tea\n- SUM(A1), -1', "a\n- tea\n'- SUM(A1), -1"],
  ['-2.5', '-2.5'],
  ['Buy:\n- "tea", milk', 'Buy:\n- "tea", milk'],
])('%j is exported as %j', (text, cell) => {
  expect(parse(csvLine([text]))).toEqual([[cell]]);
});

test('any row reads back with nothing but apostrophes added', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1=+-@",;\n\t ü(') });
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), (row) => {
      const [cells] = parse(csvLine(row, ';'), { delimiter: ';' });
      expect(cells.map((cell) => cell.replaceAll("'", ''))).toEqual(row);
      for (const cell of cells) expect(cell).not.toMatch(/^\s*[=+@]/);
    }),
    { seed: 1 },
  );
});

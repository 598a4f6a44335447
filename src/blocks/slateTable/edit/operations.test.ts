import fc from 'fast-check';
import { cellText } from '../sorting';
import { columnCount } from '../table';
import type { Table } from '../table';
import { insertColumn, insertRow, newTable, removeColumn, removeRow, setCell } from './operations';

const words = (text: string) => [{ type: 'p', children: [{ text }] }];
const texts = ({ rows }: Table) => rows.map(({ cells }) => cells.map(cellText));

test('text stays in its cell as rows and columns come and go', () => {
  let table = setCell(newTable(), { row: 1, column: 1 }, words('Tea'));
  table = insertColumn(insertRow(table, 0), 1);
  expect(texts(table)[2]).toEqual(['', '', 'Tea']);
  expect(texts(removeColumn(removeRow(table, 1), 0))).toEqual([
    ['', ''],
    ['', 'Tea'],
  ]);
});

test('a cell that a short row lacks can be written in', () => {
  const table = newTable();
  table.rows[1]!.cells = [];
  expect(texts(setCell(table, { row: 1, column: 1 }, words('Tea')))[1]).toEqual(['', 'Tea']);
});

test('any edits leave a rectangle with one header row and keys that differ', () => {
  const step = fc.tuple(
    fc.constantFrom(insertRow, removeRow, insertColumn, removeColumn),
    fc.nat(3),
  );
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const table = steps.reduce((now, [change, at]) => change(now, at), newTable());
      const columns = columnCount(table);
      expect(columns).toBeGreaterThan(0);
      table.rows.forEach(({ cells }, row) =>
        expect(cells.map(({ type }) => type)).toEqual(Array(columns).fill(row ? 'data' : 'header')),
      );
      const keys = table.rows.flatMap(({ key, cells }) => [key, ...cells.map((cell) => cell.key)]);
      expect(new Set(keys).size).toBe(keys.length);
    }),
    { seed: 4 },
  );
});

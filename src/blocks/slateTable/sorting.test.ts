import { cellText, sortRows } from './sorting';
import type { Sorting } from './sorting';
import type { Row } from './table';

function sorted(texts: string[], order: Sorting['order']) {
  const rows = texts.map((text): Row => {
    const value = [{ type: 'p', children: [{ type: 'em', children: [{ text }] }] }];
    return { key: text, cells: [{ key: text, type: 'data', value }] };
  });
  return sortRows(rows, { column: 0, order }, 'en').map(({ cells }) => cellText(cells[0]));
}

test('case and accents do not split the alphabet, 9 is before 10, and empty cells are last', () => {
  const texts = ['Zinc', '', 'éclair', '10', 'apple', '9'];
  expect(sorted(texts, 'ascending')).toEqual(['9', '10', 'apple', 'éclair', 'Zinc', '']);
  expect(sorted(texts, 'descending')).toEqual(['Zinc', 'éclair', 'apple', '10', '9', '']);
});

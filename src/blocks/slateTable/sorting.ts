import { visibleText } from '../../document/anchors';
import type { Cell, Row } from './table';

export interface Sorting {
  column: number;
  order: 'ascending' | 'descending';
}

export function cellText(cell: Cell | undefined): string {
  return (cell?.value ?? []).map(visibleText).join(' ').trim();
}

/** Ascending, then descending, then back to the author's order. */
export function nextSorting(current: Sorting | undefined, column: number): Sorting | undefined {
  if (current?.column !== column) return { column, order: 'ascending' };
  return current.order === 'ascending' ? { column, order: 'descending' } : undefined;
}

/** Sorts by text as the language does, with 9 before 10 and empty cells last. */
export function sortRows(rows: Row[], { column, order }: Sorting, locale: string): Row[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const sign = order === 'ascending' ? 1 : -1;
  return rows
    .map((row) => ({ row, text: cellText(row.cells[column]) }))
    .sort((a, b) => Number(!a.text) - Number(!b.text) || sign * compare(a.text, b.text))
    .map(({ row }) => row);
}

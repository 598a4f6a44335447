import { typeColumns } from '../parse/typeColumns';
import type { Table } from '../parse/types';

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON() ?? '';
  if (cell === null || cell === undefined) return '';
  return typeof cell === 'object' ? JSON.stringify(cell) : String(cell);
}

/** Types the result of a query as a file's columns are typed, so that the same filters apply. */
export async function tableFromColumns(
  source: Array<readonly [name: string, cells: readonly unknown[]]>,
): Promise<Table> {
  const rowCount = source.reduce((most, [, cells]) => Math.max(most, cells.length), 0);
  const texts = source.map(([name, cells]) => ({
    name,
    text: (row: number) => textOf(cells[row]),
  }));
  const { columns } = await typeColumns(texts, rowCount);
  return { columns, rowCount };
}

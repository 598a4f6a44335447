import { selectRows } from 'quoin-datatable/query';
import type { Memo, Table } from 'quoin-datatable/query';
import { tooLarge } from './ConnectorError';
import { filtersOn } from './filters';
import type { Cell, ConnectorData } from './protocol';
import type { DataRequest } from './readRequest';
import { LIMITS } from './settings';

/** What a file or a statement gave. */
export interface Rows {
  table: Table;
  cell(row: number, column: number): Cell;
  memo?: Memo;
}

export const NO_DATA: ConnectorData = {
  results: {},
  metadata: {},
  total: 0,
  columns: [],
  values: {},
};

export async function pageOfRows(
  { table, cell, memo }: Rows,
  { filters: asked, sort, page, pageSize }: DataRequest,
): Promise<ConnectorData> {
  const names = table.columns.map(({ name }) => name);
  const matching = await selectRows(table, { filters: filtersOn(names, asked), sort }, memo);
  const chosen = pageSize ? matching.subarray((page - 1) * pageSize, page * pageSize) : matching;
  if (chosen.length * names.length > LIMITS.replyCells) throw tooLarge(LIMITS.replyCells, 'cells');

  const rows = [...chosen];
  const filled = rows.length > 0 ? table.columns : [];
  const numbersOf = (values: Float64Array): Array<number | null> =>
    rows.map((row) => (Number.isNaN(values[row]) ? null : (values[row] ?? null)));
  return {
    results: Object.fromEntries(
      filled.map(({ name }, index) => [name, rows.map((row) => cell(row, index))]),
    ),
    metadata: {},
    total: matching.length,
    columns: table.columns.map(({ name, type, unit, hasTime }) => ({ name, type, unit, hasTime })),
    values: Object.fromEntries(
      filled.flatMap(({ name, values }) => (values ? [[name, numbersOf(values)]] : [])),
    ),
  };
}

import { setImmediate } from 'node:timers/promises';
import { selectRows } from 'quoin-datatable/query';
import type { Column, Memo, Table } from 'quoin-datatable/query';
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

const ROWS_BETWEEN_PAUSES = 20_000;

async function firstOfEach({ text }: Column, rows: Uint32Array): Promise<Uint32Array> {
  const first = new Map<string, number>();
  for (const [index, row] of rows.entries()) {
    const value = text(row).trim();
    if (!first.has(value)) first.set(value, row);
    if ((index + 1) % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
  }
  return Uint32Array.from(first.values());
}

export async function pageOfRows(
  { table, cell, memo = (_key, compute) => compute() }: Rows,
  { filters: asked, sort, distinct, page, pageSize }: DataRequest,
): Promise<ConnectorData> {
  const names = table.columns.map(({ name }) => name);
  const query = { filters: filtersOn(names, asked), sort };
  const all = await selectRows(table, query, memo);
  const by = table.columns.find(({ name }) => name === distinct);
  const matching = by
    ? await memo(JSON.stringify({ distinct, query }), () => firstOfEach(by, all))
    : all;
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

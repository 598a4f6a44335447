import type { Column, ColumnInfo, Table } from '../parse/types';
import { filterTest, searchTest, searchWords } from './matchers';
import type { RowTest } from './matchers';
import { eachIndex } from './pace';
import { sortRows } from './sortRows';
import type { RowQuery, TablePage, TableQuery } from './types';

const DEFAULT_PAGE_SIZE = 25;

/** Keeps one table's sorted and filtered rows, under a key that says how they were chosen. */
export type Memo = (key: string, compute: () => Promise<Uint32Array>) => Promise<Uint32Array>;

const noMemo: Memo = (_key, compute) => compute();

export const describeColumn = ({ name, type, unit, hasTime }: Column): ColumnInfo => ({
  name,
  type,
  ...(unit && { unit }),
  ...(hasTime && { hasTime }),
});

const columnNamed = (table: Table, name?: string): Column | undefined =>
  table.columns.find((column) => column.name === name);

function chosenColumns(table: Table, names: string[] = []): Column[] {
  const chosen = [...new Set(names)].flatMap((name) => columnNamed(table, name) ?? []);
  return chosen.length > 0 ? chosen : table.columns;
}

function collatorFor(locale = 'en'): Intl.Collator {
  try {
    return new Intl.Collator([locale.replace('_', '-'), 'en'], { numeric: true });
  } catch {
    return collatorFor();
  }
}

async function keepRows(
  order: Uint32Array | undefined,
  rowCount: number,
  tests: RowTest[],
): Promise<Uint32Array> {
  const kept = new Uint32Array(rowCount);
  let count = 0;
  await eachIndex(rowCount, (index) => {
    const row = order?.[index] ?? index;
    if (tests.every((test) => test(row))) kept[count++] = row;
  });
  return kept.slice(0, count);
}

/** Nothing stands for all rows in the file's order. */
async function select(table: Table, query: RowQuery, memo: Memo): Promise<Uint32Array | undefined> {
  const { rowCount } = table;
  const collator = collatorFor(query.locale);
  const { locale } = collator.resolvedOptions();
  const by = columnNamed(table, query.sort?.column);
  const descending = Boolean(query.sort?.descending);
  const sortKey = JSON.stringify(by ? [by.name, descending, by.values ? '' : locale] : []);
  const order = by && (await memo(sortKey, () => sortRows(by, rowCount, descending, collator)));

  const tests = (query.filters ?? []).flatMap((filter) => {
    const column = columnNamed(table, filter.column);
    return column ? [filterTest(column, filter, collator)] : [];
  });
  const words = searchWords(query.search);
  if (words.length > 0) tests.push(searchTest(chosenColumns(table, query.columns), words));
  if (tests.length === 0) return order;
  const key = sortKey + JSON.stringify([query.filters, words, query.columns, locale]);
  return memo(key, () => keepRows(order, rowCount, tests));
}

/** The numbers of the rows that match, in order. Callers share the result, and must not change it. */
export async function selectRows(
  table: Table,
  query: RowQuery,
  memo = noMemo,
): Promise<Uint32Array> {
  return (await select(table, query, memo)) ?? new Uint32Array(table.rowCount).map((_, row) => row);
}

export async function queryTable(
  table: Table,
  query: TableQuery = {},
  memo = noMemo,
): Promise<TablePage> {
  const selected = await select(table, query, memo);
  const total = selected?.length ?? table.rowCount;
  const pageSize = Math.max(1, Math.floor(query.pageSize || DEFAULT_PAGE_SIZE));
  const page = Math.max(1, Math.min(Math.floor(query.page || 1), Math.ceil(total / pageSize)));
  const start = page === 1 ? 0 : (page - 1) * pageSize;
  const numbers = Array.from(
    { length: Math.min(pageSize, total - start) },
    (_, index) => selected?.[start + index] ?? start + index,
  );
  const columns = chosenColumns(table, query.columns);
  const valueAt = ({ values }: Column, row: number): number | null =>
    Number.isNaN(values?.[row]) ? null : (values?.[row] ?? null);
  return {
    columns: columns.map(describeColumn),
    rows: numbers.map((row) => columns.map((column) => column.text(row))),
    values: numbers.map((row) => columns.map((column) => valueAt(column, row))),
    total,
    rowCount: table.rowCount,
    page,
    pageSize,
  };
}

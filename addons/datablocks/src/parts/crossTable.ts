import { cellText, cellValue, columnNamed, rowCount } from '../provider/readReply';
import type { ProviderData, ProviderQuery } from '../provider/types';

const MAX_ROWS = 20_000;

/** One row more tells that there are too many, even without a total. */
export const ALL_ROWS: ProviderQuery['rows'] = { p: 1, nrOfHits: MAX_ROWS + 1 };

export interface Problem {
  code: 'empty' | 'noColumn' | 'notNumbers' | 'tooManyRows' | 'tooManyValues';
  name?: string;
  limit?: number;
}

export interface Series {
  name: string;
  /** One for each label. Null is a missing value. */
  values: Array<number | null>;
}

export interface CrossTable {
  labels: string[];
  /** For labels that are numbers or dates: their values, in rising order. */
  positions?: number[];
  series: Series[];
  unit?: string;
}

export type Crossed = { table: CrossTable; problem?: never } | { table?: never; problem: Problem };

interface Options {
  /** The column of the labels. Without it, all rows have one. */
  by?: string;
  values: string[];
  /** A column whose every value gets a series of its own. */
  split?: string;
  aggregate?: unknown;
  maxLabels: number;
  maxSeries: number;
}

function combine(numbers: number[], aggregate: unknown): number | null {
  if (aggregate === 'count') return numbers.length;
  if (numbers.length === 0) return null;
  if (aggregate === 'min') return Math.min(...numbers);
  if (aggregate === 'max') return Math.max(...numbers);
  const sum = numbers.reduce((total, number) => total + number, 0);
  if (!Number.isFinite(sum)) return null;
  return aggregate === 'mean' ? sum / numbers.length : sum;
}

/** The rows for each value of a column: in the data's order, or rising if all are numbers or dates. */
function groupRows(data: ProviderData, column: string, rows: number[]): Array<[string, number[]]> {
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const text = cellText(data, column, row).trim();
    if (!groups.get(text)?.push(row)) groups.set(text, [row]);
  }
  const position = ([, [row = 0]]: [string, number[]]): number =>
    cellValue(data, column, row) ?? NaN;
  const list = [...groups];
  return list.map(position).some(Number.isNaN)
    ? list
    : list.sort((a, b) => position(a) - position(b));
}

function findProblem(
  data: ProviderData,
  { by, values, split, aggregate }: Options,
): Problem | undefined {
  if (rowCount(data) === 0) return { code: 'empty' };
  if (rowCount(data) > MAX_ROWS) return { code: 'tooManyRows', limit: MAX_ROWS };
  const absent = [by, split, ...values].find((name) => name && !columnNamed(data, name));
  if (absent) return { code: 'noColumn', name: absent };
  const isText = (name: string): boolean =>
    columnNamed(data, name)?.type !== 'number' &&
    Boolean(data.results[name]?.some((cell) => (cell ?? '') !== ''));
  const name = aggregate === 'count' ? undefined : values.find(isText);
  return name ? { code: 'notNumbers', name } : undefined;
}

/** One number for each label and series. Rows that share both are combined, as a sum unless told. */
export function crossTable(data: ProviderData, options: Options): Crossed {
  const problem = findProblem(data, options);
  if (problem) return { problem };
  const { by = '', split = '', values, aggregate, maxLabels, maxSeries } = options;
  const rows = Array.from({ length: rowCount(data) }, (_, row) => row);
  const groups = groupRows(data, by, rows);
  const parts = groupRows(data, split, rows);
  if (groups.length > maxLabels)
    return { problem: { code: 'tooManyValues', name: by, limit: maxLabels } };
  if (parts.length * values.length > maxSeries) {
    const limit = split ? Math.floor(maxSeries / values.length) : maxSeries;
    return { problem: { code: 'tooManyValues', name: split || values.join(', '), limit } };
  }

  const numberAt = (column: string, row: number): number | never[] =>
    aggregate === 'count' && cellText(data, column, row) ? 1 : (cellValue(data, column, row) ?? []);
  const series = values.flatMap((column) =>
    parts.map(([part, partRows]) => {
      const inPart = new Set(partRows);
      const numbersIn = (among: number[]): number[] =>
        among.flatMap((row) => (inPart.has(row) ? numberAt(column, row) : []));
      const partName = values.length > 1 ? `${column}: ${part || '–'}` : part || '–';
      return {
        name: split ? partName : column,
        values: groups.map(([, among]) => combine(numbersIn(among), aggregate)),
      };
    }),
  );
  if (series.every((one) => one.values.every((value) => value === null)))
    return { problem: { code: 'empty' } };

  const positions = groups.flatMap(([, [row = 0]]) => cellValue(data, by, row) ?? []);
  const [unit, ...otherUnits] = new Set(values.map((name) => columnNamed(data, name)?.unit));
  return {
    table: {
      labels: groups.map(([label]) => label || '–'),
      positions: positions.length === groups.length ? positions : undefined,
      series,
      unit: otherUnits.length === 0 && aggregate !== 'count' ? unit : undefined,
    },
  };
}

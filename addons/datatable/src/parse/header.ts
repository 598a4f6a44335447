import { readDate } from './readDate';
import { readNumber } from './readNumber';

export interface NumberedRow {
  /** From 1, empty rows included. */
  number: number;
  cells: string[];
}

export const isFilled = (cell: string): boolean => cell !== '' && cell.trim() !== '';

export const extentOf = (cells: string[]): number => cells.findLastIndex(isFilled) + 1;

const filledIn = ({ cells }: NumberedRow): number => cells.filter(isFilled).length;

function isValue(cell: string): boolean {
  const readings = [readNumber(cell), readNumber(cell, ','), readDate(cell), readDate(cell, 'mdy')];
  return readings.some((value) => !Number.isNaN(value));
}

/** Words, or else a run of years or dates, as statistics have above their columns. */
function readsAsHeader({ cells }: NumberedRow): boolean {
  const values = cells.filter(isValue);
  const isPeriod = (cell: string): boolean =>
    /^(19|20)\d\d$/.test(cell.trim()) || !Number.isNaN(readDate(cell));
  return values.length === 0 || (values.length > 1 && values.every(isPeriod));
}

/** The number of the header among a file's first filled rows: the first, unless that is a title. */
export function findHeaderRow(rows: NumberedRow[]): number {
  const extents = rows.map(({ cells }) => extentOf(cells)).sort((a, b) => b - a);
  // Neither short rows nor a few long ones decide the width.
  const width = extents[Math.max(1, rows.length >> 2)] ?? 0;
  const gapAfter = (index: number): boolean =>
    (rows[index + 1]?.number ?? 0) > (rows[index]?.number ?? 0) + 1;
  const lastGap = rows.slice(0, 10).findLastIndex((_, index) => gapAfter(index));
  const start = rows.findIndex(
    (row, index) => extentOf(row.cells) >= width || (filledIn(row) * 2 > width && index > lastGap),
  );
  const [first, candidate] = [rows[0], rows[start]];
  if (!first || !candidate) return first?.number ?? 1;
  const above = rows.slice(0, start);
  const setApart = above.every((row) => filledIn(row) === 1) && gapAfter(start - 1);
  const isUnpadded = above.every(({ cells }) => cells.length === 1);
  return setApart || isUnpadded || readsAsHeader(candidate) ? candidate.number : first.number;
}

/** Makes headers unique, and never takes a name that a later column has in the file. */
export function columnNames(headers: string[]): string[] {
  const given = new Set(headers);
  const used = new Set<string>();
  return headers.map((header, index) => {
    const base = header || `Column ${index + 1}`;
    let name = base;
    for (let count = 2; used.has(name) || (name !== header && given.has(name)); count++)
      name = `${base} (${count})`;
    used.add(name);
    return name;
  });
}

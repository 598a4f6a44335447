import { CsvRecords } from './CsvRecords';
import { isFilled } from './header';
import { readNumber } from './readNumber';
import { DELIMITERS } from './types';
import type { Delimiter } from './types';

const SAMPLE_ROWS = 200;

async function split(opening: string, delimiter: Delimiter): Promise<string[][]> {
  const rows: string[][] = [];
  const records = new CsvRecords(delimiter, (cells) => rows.push(cells));
  records.write(opening);
  await records.close();
  return rows.filter((cells) => cells.some(isFilled)).slice(0, SAMPLE_ROWS);
}

/** Higher the more rows are split, and the more of them alike. 0 if this is no table. */
function score(rows: string[][]): number {
  const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
  if (widths.length * 2 < rows.length && rows[0]?.length === 1) {
    // A short table may stand under a long title, but then it ends the file.
    if (widths.length < 2 || rows.slice(-widths.length).some(({ length }) => length === 1))
      return 0;
  }
  if (widths.length === 0) return 0;
  const alike = Math.max(...widths.map((width) => widths.filter((one) => one === width).length));
  const cutQuotes = rows.filter((cells) => cells.some((cell) => /^"|^[^"]*"$/.test(cell))).length;
  return (widths.length + alike / 2 - cutQuotes / 2) / rows.length;
}

/** Whether the commas that are left in these rows are mostly those of numbers. */
function hasDecimalCommas(rows: string[][]): boolean {
  const cells = rows.flat().filter((cell) => cell.includes(','));
  const numbers = cells.filter((cell) => !Number.isNaN(readNumber(cell, ',')));
  return numbers.length > 0 && numbers.length * 2 >= cells.length;
}

/** Whether the file was typed as `a, b, "c, d"`, where the spaces belong to no cell. */
export async function hasSpacedDelimiters(opening: string, delimiter: Delimiter): Promise<boolean> {
  const cells = (await split(opening, delimiter)).flatMap((row) => row.slice(1)).filter(Boolean);
  const spaced = cells.filter((cell) => cell.startsWith(' '));
  return spaced[0] === cells[0] && spaced.length > 0.9 * cells.length;
}

/** `opening` is the start of the file. Of delimiters that fit equally, the rarer in text wins. */
export async function detectDelimiter(opening: string): Promise<Delimiter> {
  const scores = new Map<Delimiter, number>();
  let commasAreDecimal = false;
  for (const delimiter of DELIMITERS) {
    const rows = await split(opening, delimiter);
    if (rows.length === 0) return delimiter;
    const fit = score(rows);
    scores.set(delimiter, fit);
    const couldBeIt = delimiter === 'none' ? !rows[0]?.[0]?.includes(',') : fit > 0;
    if (delimiter !== ',' && couldBeIt) commasAreDecimal ||= hasDecimalCommas(rows);
  }
  if (commasAreDecimal) scores.delete(',');
  const [best] = [...scores].sort((a, b) => b[1] - a[1]);
  return best && best[1] > 0 ? best[0] : 'none';
}

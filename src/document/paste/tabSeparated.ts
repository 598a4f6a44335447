import type { SlateElement } from '../../registry/types/content';
import { checkLimit } from './limits';

// Spreadsheets quote a cell that holds a tab or a line break, and double the quotes in it.
const CELL = /(?:"((?:[^"]|""){0,32767})"|([^\t\n]*))(\t|\n|$)/y;

function rowsOf(text: string): string[][] {
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  for (let match = CELL.exec(text); match; match = match[3] ? CELL.exec(text) : null) {
    const [whole, quoted, bare = '', end = ''] = match;
    const isEscaped = quoted !== undefined && /[\t\n"]/.test(quoted);
    const literal = quoted === undefined ? bare : whole.slice(0, whole.length - end.length);
    rows.at(-1)?.push(isEscaped ? quoted.replaceAll('""', '"') : literal);
    if (end === '\n') rows.push([]);
  }
  return rows;
}

/** Undefined unless there are two or more rows of equal length that are not just indented text. */
export function tabSeparatedToSlate(text: string): SlateElement[] | undefined {
  if (!text.includes('\t')) return undefined;
  const rows = rowsOf(text.replace(/\n$/, ''));
  const width = rows[0]?.length ?? 0;
  const isGrid = rows.length > 1 && width > 1 && rows.every((row) => row.length === width);
  if (!isGrid || rows.every(([first]) => !first)) return undefined;
  checkLimit('cells', rows.length * width);
  const children = rows.map((row) => ({
    type: 'tr',
    children: row.map((cell) => ({
      type: 'td',
      children: [{ type: 'p', children: [{ text: cell }] }],
    })),
  }));
  return [{ type: 'table', children: [{ type: 'tbody', children }] }];
}

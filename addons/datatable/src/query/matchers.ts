import { readDate } from '../parse/readDate';
import { readNumber } from '../parse/readNumber';
import type { Column } from '../parse/types';
import type { Filter, FilterValue, Operator } from './types';

export type RowTest = (row: number) => boolean;

const ORDERINGS: Partial<Record<Operator, (difference: number) => boolean>> = {
  gt: (difference) => difference > 0,
  gte: (difference) => difference >= 0,
  lt: (difference) => difference < 0,
  lte: (difference) => difference <= 0,
};
const NEGATIONS: Operator[] = ['ne', 'nin', 'not_like'];

/** A sigma at the end of what was typed may be in the middle of the cell's word. */
const lowerCase = (text: string): string => text.toLowerCase().replaceAll('ς', 'σ');

function fold(text: string): string {
  const lower = lowerCase(text);
  return /[^ -~]/.test(lower) ? lower.normalize('NFKD').replace(/[\u0300-\u036f]/g, '') : lower;
}

export const searchWords = (search = ''): string[] => [...new Set(fold(search).match(/\S+/g))];

export function searchTest(columns: Column[], words: string[]): RowTest {
  return (row) => {
    let line = '';
    for (const column of columns) line += ` ${column.text(row)}`;
    const folded = fold(line);
    return words.every((word) => folded.includes(word));
  };
}

/** A filter's value on the scale of the column's values: in plain notation, or in the column's. */
function valueFor({ type, decimalMark, dateOrder }: Column, value: FilterValue): number {
  const text = String(value ?? '');
  if (type === 'date') return readDate(text, dateOrder);
  if (type !== 'number') return NaN;
  const plain = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text);
  return plain ? Number(text) : readNumber(text, decimalMark);
}

function equalsOneOf(column: Column, wanted: FilterValue[]): RowTest {
  const texts = new Set(wanted.map((value) => String(value ?? '').trim()));
  const values = new Set(wanted.map((value) => valueFor(column, value)));
  values.delete(NaN);
  return (row) => values.has(column.values?.[row] ?? NaN) || texts.has(column.text(row).trim());
}

/** Finds the parts between `%` in turn: one expression for them all could backtrack for ever. */
function likeTest(pattern: string): (text: string) => boolean {
  const sources = [''];
  for (const [token] of lowerCase(pattern).matchAll(/%+|\\?./gsu)) {
    const literal = token.replace(/^\\(?=.)/s, '').replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
    if (token.startsWith('%')) sources.push('');
    else sources[sources.length - 1] += token === '_' ? '.' : literal;
  }
  const parts = sources.map((source, index) => {
    const anchored = `${index === 0 ? '^' : ''}${source}${index === sources.length - 1 ? '$' : ''}`;
    return new RegExp(anchored, 'gsu');
  });
  return (text) => {
    const lower = lowerCase(text);
    let position = 0;
    return parts.every((part) => {
      part.lastIndex = position;
      const found = part.test(lower);
      position = part.lastIndex;
      return found;
    });
  };
}

function differenceFrom(
  column: Column,
  value: FilterValue,
  collator: Intl.Collator,
): (row: number) => number {
  const { values } = column;
  const bound = valueFor(column, value);
  if (values) return (row) => (values[row] ?? NaN) - bound;
  return (row) => {
    const text = column.text(row).trim();
    return text ? collator.compare(text, String(value ?? '')) : NaN;
  };
}

function positiveTest(column: Column, filter: Filter, collator: Intl.Collator): RowTest {
  const wanted = [filter.value].flat();
  const holds = ORDERINGS[filter.operator];
  if (holds) {
    const differences = wanted.map((value) => differenceFrom(column, value, collator));
    return (row) => differences.some((difference) => holds(difference(row)));
  }
  if (!filter.operator.endsWith('like')) return equalsOneOf(column, wanted);
  const patterns = wanted.map((value) => likeTest(String(value ?? '')));
  return (row) => patterns.some((matches) => matches(column.text(row)));
}

export function filterTest(column: Column, filter: Filter, collator: Intl.Collator): RowTest {
  const test = positiveTest(column, filter, collator);
  return NEGATIONS.includes(filter.operator) ? (row) => !test(row) : test;
}

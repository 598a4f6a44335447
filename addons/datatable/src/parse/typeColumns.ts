import { eachIndex, pacer } from '../query/pace';
import { readDate } from './readDate';
import { readNumber, unitOf } from './readNumber';
import { DATE_ORDERS, DECIMAL_MARKS } from './types';
import type { Column, DateOrder, DecimalMark, Overrides } from './types';

export type TextColumn = Pick<Column, 'name' | 'text'>;

const SAMPLE_SIZE = 200;
/** The share of a column's filled cells that must be numbers, or dates. */
const TYPED_SHARE = 0.75;
const ENOUGH_VOTES = 100;
const MISSING = /^\s*(|[-–—.:?]+|n\/?a|n\.a\.|null|nan|none|#[A-Z/0]+[!?]?)\s*$/i;
// Postcodes, telephone numbers and long ids would lose digits as numbers.
const CODE = /^\s*(0\d+|\d{16,})\s*$/;

/** The two ways to read one kind of value. */
interface Reading<Way> {
  ways: readonly [Way, Way];
  read: (text: string, way: Way) => number;
  /** Only such a cell can differ between the ways. */
  telling: RegExp;
}

const NUMBERS: Reading<DecimalMark> = { ways: DECIMAL_MARKS, read: readNumber, telling: /[.,]/ };
const DATES: Reading<DateOrder> = { ways: DATE_ORDERS, read: readDate, telling: /^\s*\d\d?[-/.]/ };

/** How many cells can be read in the first way only, less those for the second; and one for both. */
interface Votes {
  lead: number;
  ambiguous?: string;
}

interface Candidate {
  column: TextColumn;
  type: Column['type'];
  sample: string[];
  votes: Votes;
}

type Pause = () => Promise<void>;

async function sampleOf({ text }: TextColumn, rowCount: number, pause: Pause): Promise<string[]> {
  const sample: string[] = [];
  const stride = Math.ceil(rowCount / SAMPLE_SIZE);
  let next = 0;
  const take = (row: number): void => {
    if (row < next || MISSING.test(text(row))) return;
    sample.push(text(row));
    next = row + stride;
  };
  await eachIndex(rowCount, take, pause);
  return sample;
}

function fits<Way>(sample: string[], { ways, read }: Reading<Way>): boolean {
  const readable = sample.filter((text) => ways.some((way) => !Number.isNaN(read(text, way))));
  return sample.length > 0 && readable.length >= sample.length * TYPED_SHARE;
}

async function vote<Way>(
  column: TextColumn,
  rowCount: number,
  { ways, read, telling }: Reading<Way>,
  pause: Pause,
): Promise<Votes> {
  const votes: Votes = { lead: 0 };
  const count = (row: number): void => {
    if (Math.abs(votes.lead) >= ENOUGH_VOTES) return;
    const text = column.text(row);
    if (!telling.test(text)) return;
    const [first, second] = [read(text, ways[0]), read(text, ways[1])];
    votes.lead += Number(Number.isNaN(second)) - Number(Number.isNaN(first));
    if (Math.abs(first - second) > 0) votes.ambiguous ??= text;
  };
  await eachIndex(rowCount, count, pause);
  return votes;
}

async function examine(column: TextColumn, rowCount: number, pause: Pause): Promise<Candidate> {
  const sample = await sampleOf(column, rowCount, pause);
  if (fits(sample, NUMBERS))
    return { column, sample, type: 'number', votes: await vote(column, rowCount, NUMBERS, pause) };
  if (fits(sample, DATES))
    return { column, sample, type: 'date', votes: await vote(column, rowCount, DATES, pause) };
  return { column, sample, type: 'text', votes: { lead: 0 } };
}

function winner<Way>({ ways }: Reading<Way>, candidates: Candidate[]): Way | undefined {
  const lead = candidates.reduce((sum, { votes }) => sum + votes.lead, 0);
  return lead === 0 ? undefined : ways[lead > 0 ? 0 : 1];
}

async function withValues(
  { column, type, sample }: Candidate,
  rowCount: number,
  { decimalMark, dateOrder }: { decimalMark: DecimalMark; dateOrder: DateOrder },
  pause: Pause,
): Promise<Column> {
  const asText: Column = { ...column, type: 'text' };
  if (type === 'text') return asText;
  const values = new Float64Array(rowCount);
  let [typed, others, hasCodes, hasTime] = [0, 0, false, false];
  const fill = (row: number): void => {
    const text = column.text(row);
    const value = type === 'number' ? readNumber(text, decimalMark) : readDate(text, dateOrder);
    values[row] = value;
    if (Number.isNaN(value)) {
      if (!MISSING.test(text)) others++;
      return;
    }
    typed++;
    if (type === 'number') hasCodes ||= CODE.test(text);
    else hasTime ||= text.includes(':');
  };
  await eachIndex(rowCount, fill, pause);
  if (hasCodes || typed < (typed + others) * TYPED_SHARE) return asText;
  if (type === 'date') return { ...column, type, values, dateOrder, ...(hasTime && { hasTime }) };
  const [unit, ...otherUnits] = new Set(sample.flatMap((text) => unitOf(text) ?? []));
  return { ...column, type, values, decimalMark, ...(unit && !otherUnits.length && { unit }) };
}

/** A workbook's or a database's own numbers are known to have a point, whatever their texts have. */
interface UsualMark {
  mark: DecimalMark;
  isKnown: boolean;
}

export interface Typing {
  columns: Column[];
  decimalMark: DecimalMark;
  dateOrder?: DateOrder;
  guessed: Array<keyof Overrides>;
}

/**
 * `1.234` and `01/02/2024` are read as the overrides say, else as the rest of their column
 * suggests, else the other columns. What is still open is a guess, and reported as one.
 */
export async function typeColumns(
  texts: TextColumn[],
  rowCount: number,
  overrides: Overrides = {},
  usual: UsualMark = { mark: '.', isKnown: true },
): Promise<Typing> {
  const pause = pacer();
  const candidates: Candidate[] = [];
  for (const column of texts) candidates.push(await examine(column, rowCount, pause));
  const numbers = candidates.filter(({ type }) => type === 'number');
  const dates = candidates.filter(({ type }) => type === 'date');
  const knownMark =
    overrides.decimalMark ?? (usual.isKnown ? usual.mark : winner(NUMBERS, numbers));
  const knownOrder = overrides.dateOrder ?? winner(DATES, dates);
  const decimalMark = knownMark ?? usual.mark;

  const columns: Column[] = [];
  for (const candidate of candidates) {
    const ways = {
      decimalMark: overrides.decimalMark ?? winner(NUMBERS, [candidate]) ?? decimalMark,
      dateOrder: overrides.dateOrder ?? winner(DATES, [candidate]) ?? knownOrder ?? 'dmy',
    };
    columns.push(await withValues(candidate, rowCount, ways, pause));
  }
  const guessed: Typing['guessed'] = [];
  if (!knownMark && numbers.some(({ votes }) => votes.ambiguous)) guessed.push('decimalMark');
  const openDates = dates.flatMap(({ votes }) => votes.ambiguous ?? []);
  // Those who write dates with dots put the day first.
  if (!knownOrder && openDates.some((text) => !/^\s*\d+\./.test(text))) guessed.push('dateOrder');
  const dateOrder = knownOrder ?? (openDates.length > 0 ? 'dmy' : undefined);
  return { columns, decimalMark, dateOrder, guessed };
}

import { TABLE_LIMITS } from '../parse/limits';
import { TableError } from '../parse/TableError';
import { DATE_ORDERS, DECIMAL_MARKS, DELIMITERS, ENCODINGS } from '../parse/types';
import { OPERATORS } from '../query/types';
import type { FilePageRequest } from './protocol';

const MAX_SEARCH_LENGTH = 200;
const MAX_FILTERS = 20;

/** Gives the value with nothing but what is known of it, or throws. */
type Check = (value: unknown, name: string) => unknown;

function refuse(name: string, expected: string): never {
  throw new TableError('badRequest', `"${name}" must be ${expected}.`);
}

const text =
  (most: number): Check =>
  (value, name) =>
    typeof value === 'string' && value.length <= most
      ? value
      : refuse(name, `a text of at most ${most} characters`);

const whole =
  (least: number, most: number): Check =>
  (value, name) =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most
      ? value
      : refuse(name, `a whole number from ${least} to ${most}`);

const oneOf =
  (choices: readonly unknown[]): Check =>
  (value, name) =>
    choices.includes(value) ? value : refuse(name, `one of ${JSON.stringify(choices)}`);

const list =
  (check: Check, most: number): Check =>
  (value, name) =>
    Array.isArray(value) && value.length <= most
      ? value.map((item) => check(item, name))
      : refuse(name, `a list of at most ${most} items`);

/** A cleared field of a form holds null or an empty text, so these count as not given. */
const optional =
  (check: Check): Check =>
  (value, name) =>
    value === undefined || value === null || value === '' ? undefined : check(value, name);

const record =
  (checks: Record<string, Check>): Check =>
  (value, name) => {
    if (typeof value !== 'object' || !value || Array.isArray(value)) refuse(name, 'an object');
    return Object.fromEntries(
      Object.entries(checks).map(([key, check]) => [key, check(Reflect.get(value, key), key)]),
    );
  };

const columnName = text(TABLE_LIMITS.rowCharacters);
const scalar: Check = (value, name) =>
  value === null || ['number', 'boolean'].includes(typeof value) ? value : text(1000)(value, name);

const filterOf = (most: number): Check =>
  record({
    column: columnName,
    operator: oneOf(OPERATORS),
    value: (value, name) => list(scalar, most)([value].flat(), name),
  });

// Equality is one look-up for each row. The other operators take each value in turn.
const filter: Check = (value, name) =>
  filterOf(['eq', 'ne', 'in', 'nin'].includes(Object(value).operator) ? 1000 : 5)(value, name);

const overrides = record({
  encoding: optional(oneOf(ENCODINGS)),
  delimiter: optional(oneOf(DELIMITERS)),
  headerRow: optional(whole(0, TABLE_LIMITS.headerRow)),
  decimalMark: optional(oneOf(DECIMAL_MARKS)),
  dateOrder: optional(oneOf(DATE_ORDERS)),
  sheet: optional(text(255)),
});

const path: Check = (value, name) =>
  typeof value === 'string' && /^\/(?![/\\])[^?#]+$/.test(value)
    ? new URL(`http://site${value}`).pathname.replace(/\/(@@download.*)?$/, '')
    : refuse(name, 'the path of an item on this site');

const request = record({
  file: path,
  overrides: optional(overrides),
  columns: optional(list(columnName, TABLE_LIMITS.columns)),
  filters: optional(list(filter, MAX_FILTERS)),
  search: optional(text(MAX_SEARCH_LENGTH)),
  sort: optional(record({ column: columnName, descending: optional(oneOf([true, false])) })),
  locale: optional(text(35)),
  page: optional(whole(1, Number.MAX_SAFE_INTEGER)),
  pageSize: optional(whole(1, TABLE_LIMITS.pageSize)),
});

/** For what a visitor sent, and for what a stored block holds. */
export const checkRequest = (given: unknown): FilePageRequest =>
  request(given, 'query') as FilePageRequest;

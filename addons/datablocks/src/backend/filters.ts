import { OPERATORS } from 'quoin-datatable/query';
import type { Operator } from 'quoin-datatable/query';
import { refusedRequest } from './ConnectorError';
import { LIMITS } from './settings';

/** As it was sent. A page passes on all of its URL, so only those that name a column are checked. */
export interface AskedFilter {
  column: string;
  operator: string;
  values: unknown[];
}

export interface CheckedFilter {
  column: string;
  operator: Operator;
  value: string[];
}

/** By the last part of a Plone operation, or of the function that stands behind it. */
const SYNONYMS = new Map<string, Operator>([
  ['not like', 'not_like'],
  ['is', 'eq'],
  ['equal', 'eq'],
  ['intEqual', 'eq'],
  ['isNot', 'ne'],
  ['any', 'in'],
  ['contains', 'in'],
  ['none', 'nin'],
  ['largerThan', 'gt'],
  ['intLargerThan', 'gt'],
  ['lessThan', 'lt'],
  ['intLessThan', 'lt'],
]);

const isOperator = (name: string): name is Operator => OPERATORS.some((known) => known === name);

function asked(column: string, name: string, value: unknown): AskedFilter[] {
  const operator = SYNONYMS.get(name) ?? name;
  const isList = typeof value === 'string' && ['in', 'nin'].includes(operator);
  const values = (isList ? value.split(',') : [value].flat()).filter(
    (each) => each != null && (typeof each !== 'string' || each.trim() !== ''),
  );
  return values.length > 0 ? [{ column, operator, values }] : [];
}

export function formFilters(key: string, value: unknown): AskedFilter[] {
  // Values are compared by their column's type, so Zope's casts add nothing.
  const name = key.replace(/:(int|float|list|boolean)$/, '');
  const [, column, operator] = /^(.+)\[([^[\]]+)\]$/s.exec(name) ?? [];
  const plain = asked(name, 'eq', value);
  // The brackets may be part of a name, as in `Price [EUR]`.
  return column && operator ? [...asked(column, operator, value), ...plain] : plain;
}

export function criterionFilters(criterion: unknown): AskedFilter[] {
  const { i: column, o: operation, v: value } = Object(criterion) as Record<string, unknown>;
  // A row that an editor has only begun.
  if (!column || !operation) return [];
  if (typeof column !== 'string' || typeof operation !== 'string')
    throw refusedRequest('In "data_query", "i" and "o" must be texts.');
  const name = operation.slice(operation.lastIndexOf('.') + 1).replace(/^_/, '');
  const values = [value].flat();
  if (name === 'all') return values.flatMap((each) => asked(column, 'eq', each));
  if (name === 'isTrue') return asked(column, 'in', ['true', 'TRUE', '1']);
  if (name === 'isFalse') return asked(column, 'in', ['false', 'FALSE', '0']);
  if (name === 'between')
    return [...asked(column, 'gte', values[0]), ...asked(column, 'lte', values[1])];
  return asked(column, name, value);
}

function checkValue(column: string, value: unknown, operator: Operator): string {
  const text = ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '\0';
  if (text.length > LIMITS.valueLength || /[\0\p{Surrogate}]/u.test(text)) {
    throw refusedRequest(
      `A value for "${column}" must be a number or a text of at most ${LIMITS.valueLength} characters.`,
    );
  }
  return operator.endsWith('like') ? text : text.trim();
}

/** Those of the filters that name one of `columns`. */
export function filtersOn(columns: string[], filters: AskedFilter[]): CheckedFilter[] {
  const names = new Set(columns);
  const applicable = filters.filter(({ column }) => names.has(column));
  if (applicable.length > LIMITS.filters)
    throw refusedRequest(`A request may have at most ${LIMITS.filters} filters.`);
  return applicable.map(({ column, operator, values }) => {
    if (!isOperator(operator))
      throw refusedRequest(`The operator for "${column}" must be one of ${OPERATORS.join(', ')}.`);
    const isEquality = ['eq', 'ne', 'in', 'nin'].includes(operator);
    const most = isEquality ? LIMITS.equalValues : LIMITS.otherValues;
    if (values.length > most)
      throw refusedRequest(`"${column}[${operator}]" may have at most ${most} values.`);
    return { column, operator, value: values.map((each) => checkValue(column, each, operator)) };
  });
}

import type { Operator } from 'quoin-datatable/query';
import type { CheckedFilter } from '../filters';
import type { Select } from './readSelect';

export interface Condition extends CheckedFilter {
  /** The parts of the column's name, all from the connector. */
  path: string[];
}

export interface Query {
  select: Select;
  conditions: Condition[];
  collation: string;
}

/** Writes tests that mean what the same filters mean on a file. */
export interface Dialect {
  name(path: string[]): string;
  equals(column: string, values: string[]): string;
  compares(column: string, sign: string, value: string): string;
  matches(column: string, pattern: string): string;
}

export const NEVER = '1 = 0';

const SIGNS: Partial<Record<Operator, string>> = { gt: '>', gte: '>=', lt: '<', lte: '<=' };
const NEGATIONS: Operator[] = ['ne', 'nin', 'not_like'];

function testOf({ path, operator, value: values }: Condition, dialect: Dialect): string {
  const column = dialect.name(path);
  const sign = SIGNS[operator];
  const anyOf = (test: (value: string) => string): string => values.map(test).join(' OR ');
  if (sign) return anyOf((value) => dialect.compares(column, sign, value));
  if (operator.endsWith('like')) return anyOf((value) => dialect.matches(column, value));
  return dialect.equals(column, values);
}

export function writeStatement({ select, conditions }: Query, dialect: Dialect): string {
  const tests = conditions.map((condition) => {
    const test = testOf(condition, dialect);
    // NOT would lose the rows whose cell is NULL.
    return NEGATIONS.includes(condition.operator)
      ? `CASE WHEN ${test} THEN 1 ELSE 0 END = 0`
      : test;
  });
  const all = [select.where, ...tests].filter(Boolean).map((test) => `(${test})`);
  const where = all.length > 0 ? `WHERE ${all.join(' AND ')}` : '';
  return [select.head, select.columns, select.from, where, select.tail].filter(Boolean).join(' ');
}

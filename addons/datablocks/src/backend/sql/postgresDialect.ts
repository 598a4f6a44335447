import { eitherCase, isNumber, isoTime, respell } from './values';
import { NEVER } from './writeStatement';
import type { Dialect } from './writeStatement';

/** Columns of any other type are compared as text. */
export type ColumnKind = 'number' | 'time';

const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const postgresName = (path: string[]): string => path.map(quote).join('.');

const NUMBER = `'^-?[0-9]{1,100}([.][0-9]{1,100})?([eE][+-]?[0-9]{1,2})?$'`;
const REGEX = {
  many: '.*',
  one: '.',
  literal: (character: string) =>
    eitherCase(character) ?? character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'),
};

/**
 * Appends to `bound` the values of the placeholders that it writes. A value that does not fit its
 * column would fail the statement, so it is left out and matches nothing.
 */
export function postgresDialect(
  collation: string,
  bound: string[],
  kinds: Map<string, ColumnKind | undefined>,
): Dialect {
  const bind = (value: string, type: string): string => `CAST($${bound.push(value)} AS ${type})`;
  const asText = (column: string): string => `CAST(${column} AS text)`;
  const collate = collation && ` COLLATE ${quote(collation)}`;
  function operand(value: string, kind?: ColumnKind): string | undefined {
    if (!kind) return bind(value, 'text');
    const time = kind === 'time' && isoTime(value);
    if (time) return bind(time, 'timestamptz');
    if (kind === 'time' || !isNumber(value)) return undefined;
    // An index on integers does not serve a numeric.
    return bind(value, /^-?\d{1,18}$/.test(value) ? 'bigint' : 'numeric');
  }
  return {
    name: postgresName,
    equals(column, values) {
      const kind = kinds.get(column);
      const list = values.flatMap((value) => operand(value, kind) ?? []).join(', ');
      return list ? `${kind ? column : asText(column) + collate} IN (${list})` : NEVER;
    },
    compares(column, sign, value) {
      const kind = kinds.get(column);
      const text = asText(column);
      if (!kind && isNumber(value)) {
        const number = `CASE WHEN ${text} ~ ${NUMBER} THEN CAST(${text} AS numeric) END`;
        return `${number} ${sign} ${bind(value, 'numeric')}`;
      }
      const limit = operand(value, kind);
      if (!limit) return NEVER;
      return `${kind ? column : `${text} <> '' AND ${text}${collate}`} ${sign} ${limit}`;
    },
    matches: (column, pattern) =>
      `coalesce(${asText(column)}, '') ~ ${bind(`^${respell(pattern, REGEX)}$`, 'text')}`,
  };
}

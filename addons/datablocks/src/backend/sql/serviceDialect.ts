import { badConnector, refusedRequest } from '../ConnectorError';
import { isNumber, respell } from './values';
import type { Dialect } from './writeStatement';

// Some engines take a backslash for an escape, and some code pages turn the others into ' or \.
const UNSAFE = /[\p{Cc}\\\u02b9\u02bc\u02c8\u2032\u2216\uff07\uff3c]/u;

const LIKE = {
  many: '%',
  one: '_',
  literal: (character: string) => character.replace(/[%_[!]/, '!$&'),
};

const quote = (name: string): string =>
  /^[a-z_]\w*$/i.test(name) ? name : `[${name.replaceAll(']', ']]')}]`;

/** A service takes no placeholders, so this is the one way in which a value gets into a statement. */
function literal(value: string): string {
  const [unsafe] = UNSAFE.exec(value) ?? [];
  if (unsafe)
    throw refusedRequest(`A value for this source may not have ${JSON.stringify(unsafe)}.`);
  return `${/[^ -~]/.test(value) ? 'N' : ''}'${value.replaceAll("'", "''")}'`;
}

export function serviceDialect(collation: string): Dialect {
  if (/\W/.test(collation)) throw badConnector('The collation must be a single name.');
  const collate = collation && ` COLLATE ${collation}`;
  const text = (value: string): string => literal(value) + collate;
  return {
    name: (path) => path.map(quote).join('.'),
    equals(column, values) {
      // On the column, a collation would fail for numbers. In a list, not every engine heeds it.
      if (collate) return values.map((value) => `${column} = ${text(value)}`).join(' OR ');
      return `${column} IN (${values.map(literal).join(', ')})`;
    },
    compares: (column, sign, value) =>
      isNumber(value)
        ? `${column} ${sign} ${value}`
        : `${column} <> '' AND ${column} ${sign} ${text(value)}`,
    matches: (column, pattern) =>
      `COALESCE(LOWER(${column}), '') LIKE ${text(respell(pattern.toLowerCase(), LIKE))} ESCAPE '!'`,
  };
}

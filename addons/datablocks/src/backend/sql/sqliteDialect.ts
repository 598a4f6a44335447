import { eitherCase, isNumber, isoTime, respell } from './values';
import type { Dialect } from './writeStatement';

// An unknown name in double quotes would be taken for a text.
const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

const GLOB = {
  many: '*',
  one: '?',
  literal: (character: string) => eitherCase(character) ?? character.replace(/[*?[]/, '[$&]'),
};

/** Appends to `bound` the values of the placeholders that it writes. */
export function sqliteDialect(collation: string, bound: string[]): Dialect {
  const bind = (value: string): string => `?${bound.push(value)}`;
  const number = (value: string): string => `CAST(${bind(value)} AS NUMERIC)`;
  const collate = collation && ` COLLATE ${quote(collation)}`;
  return {
    name: (path) => path.map(quote).join('.'),
    equals(column, values) {
      // A computed column has no type that would turn a text into a number. `007` is a code.
      const numbers = values.filter((value) => isNumber(value) && !/^0\d/.test(value));
      const list = [...values.map(bind), ...numbers.map(number)].join(', ');
      // Dates are texts here, and one moment has several spellings.
      const days = values
        .flatMap((value) => (isNumber(value) ? [] : (isoTime(value) ?? [])))
        .map((time) => `julianday(${bind(time)})`)
        .join(', ');
      const sameTime =
        days && ` OR typeof(${column}) = 'text' AND julianday(${column}) IN (${days})`;
      return `${column}${collate} IN (${list})${sameTime}`;
    },
    compares(column, sign, value) {
      const asNumber = `CAST(${column} AS NUMERIC)`;
      if (isNumber(value))
        return `${column} = ${asNumber} AND ${asNumber} ${sign} ${number(value)}`;
      const time = isoTime(value);
      const test = time
        ? `julianday(${column}) ${sign} julianday(${bind(time)})`
        : `${column}${collate} ${sign} ${bind(value)}`;
      return `typeof(${column}) = 'text' AND ${column} <> '' AND ${test}`;
    },
    matches: (column, pattern) => `coalesce(${column}, '') GLOB ${bind(respell(pattern, GLOB))}`,
  };
}

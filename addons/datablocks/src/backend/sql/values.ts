import { readDate } from 'quoin-datatable/query';

/** Its exponent is short enough for every engine. */
export const isNumber = (text: string): boolean =>
  /^-?\d{1,100}(\.\d{1,100})?(e[+-]?\d\d?)?$/i.test(text);

/** In UTC, if the text is a date. */
export function isoTime(text: string): string | undefined {
  const time = new Date(readDate(text)).toJSON() as string | null;
  return time && /^(?!0000)\d{4}-/.test(time) ? time : undefined;
}

interface Spelling {
  many: string;
  one: string;
  literal(character: string): string;
}

/** Rewrites a `like` pattern, in which a backslash makes the next character literal. */
export function respell(pattern: string, { many, one, literal }: Spelling): string {
  return pattern.replace(/%+|\\?./gsu, (token) => {
    if (token.startsWith('%')) return many;
    return token === '_' ? one : literal(token.replace(/^\\(?=.)/s, ''));
  });
}

/** `[éÉ]` for a letter: engines that ignore case often do so for ASCII only. */
export function eitherCase(character: string): string | undefined {
  const cases = new Set([character, character.toLowerCase(), character.toUpperCase()]);
  const single = [...cases].filter((each) => [...each].length === 1);
  return single.length > 1 ? `[${single.join('')}]` : undefined;
}

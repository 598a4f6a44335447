import type { DecimalMark } from './types';

const LONGEST = 40;
const UNIT = /^(?:[A-Z]{0,2}\p{Sc}|%)\s?|\s?[%\p{Sc}]$/u;
const FULL_WIDTH = /[！-～]/g;
const PLAIN = { '.': /^-?\d+(\.\d+)?$/, ',': /^-?\d+$/ };

// Groups are of three digits, or of two and then three as in India.
const pattern = (mark: string, group: string): RegExp =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}(?:[${group}'’\\s]\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}(?!,))` +
      `(?:[${mark}](\\d+))?(e[+-]?\\d+)?$`,
    'i',
  );
const SPELLED = { '.': pattern('.', ','), ',': pattern(',', '.') };

const narrow = (character: string): string => character.normalize('NFKC');

function splitSign(text: string): [sign: number, rest: string] {
  if (/^\(.*\)$/.test(text)) return [-1, text.slice(1, -1)];
  if (/^[-−–]/.test(text)) return [-1, text.slice(1)];
  if (text.endsWith('-')) return [-1, text.slice(0, -1)];
  return [1, text.replace(/^\+/, '')];
}

/** The percent or currency sign in a text that is a number. */
export const unitOf = (text: string): string | undefined =>
  UNIT.exec(splitSign(text.trim())[1])?.[0].trim();

/** Reads `1,234.5`, `1.234,5`, `12 %`, `-€5`, `(5)` or `1e3`. Anything else gives NaN. */
export function readNumber(text: string, mark: DecimalMark = '.'): number {
  if (text.length > LONGEST) return NaN;
  if (PLAIN[mark].test(text)) return Number(text);
  const [outerSign, signless] = splitSign(text.trim().replace(FULL_WIDTH, narrow));
  const bare = signless.replace(UNIT, '');
  // The sign may stand on either side of a currency, but only once.
  const [sign, digits] = outerSign < 0 ? [outerSign, bare] : splitSign(bare);
  const [, whole = '', fraction = '', exponent = ''] = SPELLED[mark].exec(digits) ?? [];
  if (!whole && !fraction) return NaN;
  const value = sign * Number(`${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  return Number.isFinite(value) ? value : NaN;
}

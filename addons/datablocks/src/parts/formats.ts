import { formatLocale, formatSpecifier } from 'd3-format';
import { textOf } from '../stored';

export type NumberFormat = (value: number) => string;

const MAX_WIDTH = 40;

/** A d3 format with the language's separators. Nothing, if the specifier is none. */
export function specifiedFormat(specifier: unknown, locale: string): NumberFormat | undefined {
  const text = textOf(specifier);
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.8);
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  try {
    if (!text || Number(formatSpecifier(text).width) > MAX_WIDTH) return undefined;
    const marks = { decimal: mark('decimal'), thousands: mark('group') };
    return formatLocale({ ...marks, grouping: [3], currency: ['$', ''] }).format(text);
  } catch {
    return undefined;
  }
}

/** The specifier's format, or else two decimals, and more for a number that would show as 0. */
export function numberFormat(specifier: unknown, locale: string): NumberFormat {
  const usual = new Intl.NumberFormat(locale, { maximumFractionDigits: 2 });
  const small = new Intl.NumberFormat(locale, { maximumSignificantDigits: 3 });
  return (
    specifiedFormat(specifier, locale) ??
    ((value) => (Math.abs(value) < 1 ? small : usual).format(value))
  );
}

/** Puts the value in place of the first `{}`. */
export const fillTemplate = (template: unknown, value: string): string =>
  textOf(template) ? textOf(template).replace('{}', () => value) : value;

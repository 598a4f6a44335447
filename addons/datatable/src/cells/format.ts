import type { IntlShape } from 'react-intl';
import { unitOf } from '../parse/readNumber';
import type { CellProps } from './types';

export const DATE_STYLES = ['short', 'medium', 'long', 'full'] as const;
export const MAX_DECIMALS = 10;

/** The first `{}` takes the value. An empty cell stays empty. */
export function fillTemplate(template: unknown, value: string): string {
  if (typeof template !== 'string' || !template || !value.trim()) return value;
  return template.replace('{}', () => value);
}

export function numberText({ value, number, column }: CellProps, intl: IntlShape): string {
  if (number === undefined) return value;
  const digits =
    typeof column.decimals === 'number'
      ? Math.min(MAX_DECIMALS, Math.max(0, Math.floor(column.decimals)))
      : undefined;
  // A count of decimals would show a very small number as 0.
  const options =
    digits === undefined && Math.abs(number) < 1
      ? { maximumSignificantDigits: MAX_DECIMALS }
      : { minimumFractionDigits: digits ?? 0, maximumFractionDigits: digits ?? MAX_DECIMALS };
  // The cell's own, as a column may mix currencies.
  const unit = unitOf(value);
  if (!unit) return intl.formatNumber(number, options);
  if (unit === '%') return intl.formatNumber(number / 100, { ...options, style: 'percent' });
  // A sign such as $ names no one currency, but it stands where the language puts any of them.
  return intl
    .formatNumberToParts(number, { ...options, style: 'currency', currency: 'EUR' })
    .map((part) => (part.type === 'currency' ? unit : part.value))
    .join('');
}

export function dateText({ value, date, hasTime, column }: CellProps, intl: IntlShape): string {
  if (date === undefined) return value;
  return intl.formatDate(date, {
    dateStyle: DATE_STYLES.find((style) => style === column.dateStyle) ?? 'medium',
    timeStyle: hasTime ? 'short' : undefined,
    timeZone: 'UTC',
  });
}

/** Where a cell leads: to the web, a mailbox, a telephone or a path on this site, or nowhere. */
export function linkTarget({ value, column, row }: CellProps): string | undefined {
  const { linkColumn, linkTemplate } = column;
  const cell = typeof linkColumn === 'string' && linkColumn ? row[linkColumn] : value;
  const text = typeof cell === 'string' ? cell.trim() : '';
  if (!text) return undefined;
  const template = typeof linkTemplate === 'string' ? linkTemplate.trim() : '';
  // At the template's start, the cell is an address. Anywhere else it is a part of one.
  const part = template && !template.startsWith('{}') ? encodeURIComponent(text) : text;
  const address = fillTemplate(template, part);
  if (/^(https?:\/\/|mailto:|tel:|\/(?![/\\\s]))/i.test(address)) return address;
  if (/^www\.\S+$/i.test(address)) return `https://${address}`;
  return /^[^\s@:/?]+@[^\s@:/?]+$/.test(address) ? `mailto:${address}` : undefined;
}

import type momentLibrary from 'moment';
import { isDayOnly, readDate } from '../../document/dates';
import { toBackendLang, toReactIntlLang } from './languages';

type Format = Intl.DateTimeFormatOptions;

export const short_date_format: Format = { year: 'numeric', month: 'numeric', day: 'numeric' };
export const short_date_and_time_format: Format = { dateStyle: 'short', timeStyle: 'short' };
export const long_date_format: Format = { dateStyle: 'full', timeStyle: 'short' };

export function toDate(value: unknown): Date | undefined {
  return readDate(value) ?? (typeof value === 'string' ? readDate(new Date(value)) : undefined);
}

interface DateOptions {
  date: unknown;
  locale?: string;
  formatToParts?: boolean;
}

/** What is no date, such as the catalog's `None`, gives nothing. */
export function formatDate(
  options: DateOptions & { format?: Format; long?: boolean; includeTime?: boolean },
): string | Intl.DateTimeFormatPart[] {
  const { date, locale = 'en', format, long, includeTime, formatToParts } = options;
  const moment = toDate(date);
  if (!moment) return formatToParts ? [] : '';
  const short = includeTime ? short_date_and_time_format : short_date_format;
  const full: Format = includeTime ? long_date_format : { dateStyle: 'full' };
  const formatter = new Intl.DateTimeFormat(toReactIntlLang(locale), {
    ...(isDayOnly(date) && { timeZone: 'UTC' }),
    ...(format ?? (long ? full : short)),
  });
  return formatToParts ? formatter.formatToParts(moment) : formatter.format(moment);
}

const SECONDS = [
  ['year', 31_536_000],
  ['month', 2_592_000],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

export function formatRelativeDate(
  options: DateOptions & { relativeTo?: unknown; style?: Intl.RelativeTimeFormatStyle },
): string | Intl.RelativeTimeFormatPart[] {
  const { date, locale = 'en', relativeTo, style, formatToParts } = options;
  const moment = toDate(date);
  if (!moment) return formatToParts ? [] : '';
  const seconds = (moment.getTime() - (toDate(relativeTo)?.getTime() ?? Date.now())) / 1000;
  const [unit, length] = SECONDS.find(([, size]) => Math.abs(seconds) >= size) ?? ['second', 1];
  const formatter = new Intl.RelativeTimeFormat(toReactIntlLang(locale), {
    numeric: 'auto',
    style,
  });
  const amount = Math.trunc(seconds / length);
  return formatToParts ? formatter.formatToParts(amount, unit) : formatter.format(amount, unit);
}

/** A backend's value as a moment, or as text in `format`. The caller brings the library. */
export function parseDateTime(
  locale: string,
  value: unknown,
  format: string | undefined,
  moment: typeof momentLibrary,
): momentLibrary.Moment | string | null {
  const date = readDate(value);
  if (!date) return null;
  // A day of the calendar must not slip into the one before it west of Greenwich.
  const parsed = moment(isDayOnly(value) ? String(value) : date).locale(toBackendLang(locale));
  return format ? parsed.format(format) : parsed;
}

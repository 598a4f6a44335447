import type { DateOrder } from './types';

const LONGEST = 50;
const MONTH_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
/** As in Excel, a two-digit year is one from 1930 to 2029. */
const CENTURY_TURN = 30;

const TIME =
  /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s?(?:([ap])m)? ?(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(\d\d?)\.?[ -](\p{L}+)\.?,?[ -](\d{4}|\d\d)$/u;
const NAME_AND_DAY = /^(\p{L}+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/u;

let months: Map<string, number> | undefined;

function monthNamed(name = ''): number {
  months ??= new Map(
    MONTH_LANGUAGES.flatMap((language) =>
      (['long', 'short'] as const).flatMap((month) => {
        const { format } = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
        return Array.from({ length: 12 }, (_, index): [string, number] => [
          format(Date.UTC(2000, index)).toLowerCase().replace('.', ''),
          index + 1,
        ]);
      }),
    ),
  );
  return months.get(name.toLowerCase()) ?? NaN;
}

function midnight(yearText = '', month: number, day: number): number {
  const given = Number(yearText);
  const year = yearText.length > 2 ? given : given + (given < CENTURY_TURN ? 2000 : 1900);
  const time = Date.UTC(year, month - 1, day);
  const exists = year >= 100 && month >= 1 && month <= 12 && day >= 1;
  return exists && (day <= 28 || time < Date.UTC(year, month)) ? time : NaN;
}

function readDay(text: string, order: DateOrder): number {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return midnight(parts[1], Number(parts[3]), Number(parts[4]));
  if ((parts = YEAR_LAST.exec(text))) {
    // 1.2.10 is a version or a chapter more often than a date.
    if (parts[2] === '.' && parts[4]?.length === 2 && text.length < 8) return NaN;
    const [first, second] = [Number(parts[1]), Number(parts[3])];
    return order === 'dmy' ? midnight(parts[4], second, first) : midnight(parts[4], first, second);
  }
  if ((parts = DAY_AND_NAME.exec(text)))
    return midnight(parts[3], monthNamed(parts[2]), Number(parts[1]));
  parts = NAME_AND_DAY.exec(text);
  return parts ? midnight(parts[3], monthNamed(parts[1]), Number(parts[2])) : NaN;
}

function readTime(parts: RegExpExecArray): number {
  const at = (index: number): number => Number(parts[index] ?? 0);
  const half = parts[4]?.toLowerCase();
  if (at(1) > (half ? 12 : 23) || at(2) > 59 || at(3) >= 61) return NaN;
  const hour = half ? (at(1) % 12) + (half === 'p' ? 12 : 0) : at(1);
  const offset = (parts[5] === '-' ? -1 : 1) * (at(6) * 60 + at(7));
  return Math.round(((hour * 60 + at(2) - offset) * 60 + at(3)) * 1000);
}

/** Milliseconds, or NaN. A time without a zone is taken as UTC, so that it is shown as written. */
export function readDate(text: string, order: DateOrder = 'dmy'): number {
  if (text.length > LONGEST) return NaN;
  const trimmed = text.trim();
  const time = trimmed.includes(':') && TIME.exec(trimmed);
  return time
    ? readDay(trimmed.slice(0, time.index), order) + readTime(time)
    : readDay(trimmed, order);
}

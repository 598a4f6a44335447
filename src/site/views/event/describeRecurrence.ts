import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import type { Recurrence } from '../../../document/events/recurrence';

const frequencies = defineMessages({
  DAILY: { id: 'repeatsDaily', defaultMessage: '{n, plural, =1 {Every day} other {Every # days}}' },
  WEEKLY: {
    id: 'repeatsWeekly',
    defaultMessage: '{n, plural, =1 {Every week} other {Every # weeks}}',
  },
  MONTHLY: {
    id: 'repeatsMonthly',
    defaultMessage: '{n, plural, =1 {Every month} other {Every # months}}',
  },
  YEARLY: {
    id: 'repeatsYearly',
    defaultMessage: '{n, plural, =1 {Every year} other {Every # years}}',
  },
});

const messages = defineMessages({
  on: { id: 'repeatsOn', defaultMessage: '{rule} on {days}' },
  in: { id: 'repeatsIn', defaultMessage: '{rule} in {months}' },
  count: { id: 'repeatsCount', defaultMessage: '{rule}, {n, plural, =1 {once} other {# times}}' },
  until: { id: 'repeatsUntil', defaultMessage: '{rule}, until {date}' },
  except: { id: 'repeatsExcept', defaultMessage: '{rule}, except on {dates}' },
  also: { id: 'repeatsAlso', defaultMessage: '{rule}, and on {dates}' },
  only: { id: 'repeatsOnly', defaultMessage: 'Also on {dates}' },
  nth: {
    id: 'repeatsNth',
    defaultMessage: 'the {n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} {day}',
  },
  last: {
    id: 'repeatsLast',
    defaultMessage:
      'the {n, selectordinal, =1 {last} one {#st last} two {#nd last} few {#rd last} other {#th last}} {day}',
  },
  day: { id: 'repeatsDay', defaultMessage: 'day' },
  other: { id: 'repeatsOther', defaultMessage: 'On the dates in the calendar file' },
});

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const DESCRIBED: Record<string, RegExp> = {
  FREQ: /^(DAI|WEEK|MONTH|YEAR)LY$/,
  INTERVAL: /^\d+$/,
  COUNT: /^\d+$/,
  WKST: /^/,
  BYDAY: /^([+-]?\d\d?)?(MO|TU|WE|TH|FR|SA|SU)$/,
  BYMONTHDAY: /^[+-]?\d\d?$/,
  BYMONTH: /^(0?[1-9]|1[0-2])$/,
};

function describeRule({ rule }: Recurrence, intl: IntlShape): string {
  const { formatMessage, formatList } = intl;
  const listOf = (name: string): string[] => rule[name]?.split(',') ?? [];
  // 1 January 2024 was a Monday.
  const nameOf = (month: number, day: number, format: Intl.DateTimeFormatOptions): string =>
    intl.formatDate(Date.UTC(2024, month, day), { ...format, timeZone: 'UTC' });
  const counted = (n: number, day: string): string =>
    n ? formatMessage(n < 0 ? messages.last : messages.nth, { n: Math.abs(n), day }) : day;
  const days = [
    ...listOf('BYDAY').map((day) =>
      counted(
        Number(day.slice(0, -2)),
        nameOf(0, WEEKDAYS.indexOf(day.slice(-2)) + 1, { weekday: 'long' }),
      ),
    ),
    ...listOf('BYMONTHDAY').map((day) => counted(Number(day), formatMessage(messages.day))),
  ];
  const months = listOf('BYMONTH').map((month) => nameOf(Number(month) - 1, 1, { month: 'long' }));

  const frequency = frequencies[rule.FREQ as keyof typeof frequencies];
  let text = formatMessage(frequency, { n: Number(rule.INTERVAL) || 1 });
  if (days.length > 0) text = formatMessage(messages.on, { rule: text, days: formatList(days) });
  if (months.length > 0)
    text = formatMessage(messages.in, { rule: text, months: formatList(months) });
  return rule.COUNT ? formatMessage(messages.count, { rule: text, n: Number(rule.COUNT) }) : text;
}

/** In words. A rule with parts that have no words here is not described by halves. */
export function describeRecurrence(
  recurrence: Recurrence,
  intl: IntlShape,
  formatDay: (date: Date) => string,
): string {
  const { rule, until, added, excluded } = recurrence;
  const { formatMessage } = intl;
  const list = (dates: Date[]): string => intl.formatList(dates.map(formatDay));
  if (!rule.FREQ) return formatMessage(messages.only, { dates: list(added) });
  const hasWords = Object.entries(rule).every(([name, values]) =>
    values.split(',').every((value) => DESCRIBED[name]?.test(value)),
  );
  const isPlain = hasWords && !(rule.BYDAY && rule.BYMONTHDAY);
  if (!isPlain) return formatMessage(messages.other);

  let text = describeRule(recurrence, intl);
  if (until) text = formatMessage(messages.until, { rule: text, date: formatDay(until) });
  if (added.length > 0) text = formatMessage(messages.also, { rule: text, dates: list(added) });
  if (excluded.length === 0) return text;
  return formatMessage(messages.except, { rule: text, dates: list(excluded) });
}

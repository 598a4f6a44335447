import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { isDayOnly, readDate } from '../document/dates';
import { useHydrated } from './useHydrated';

interface Props {
  /** ISO 8601 text or a date. Anything else, such as the catalog's `None`, draws nothing. */
  date: unknown;
  includeTime?: boolean;
  /** With the weekday and the month's full name. */
  long?: boolean;
  /** Replaces what `includeTime` and `long` choose. */
  format?: Intl.DateTimeFormatOptions;
  className?: string;
}

/** A date in the reader's time zone. The server cannot know that, so its markup is in UTC. */
export function FormattedDate(props: Props): ReactElement | null {
  const { date, includeTime, long, format, className } = props;
  const intl = useIntl();
  const isLocal = useHydrated() && !isDayOnly(date);
  const moment = readDate(date);
  if (!moment) return null;
  const options: Intl.DateTimeFormatOptions = format ?? {
    year: 'numeric',
    month: long ? 'long' : 'short',
    day: 'numeric',
    ...(long && { weekday: 'long' }),
    ...(includeTime && { hour: 'numeric', minute: '2-digit' }),
    ...(includeTime && !isLocal && { timeZoneName: 'short' }),
  };
  return (
    // Node and browsers space and abbreviate some dates differently.
    <time className={className} dateTime={moment.toISOString()} suppressHydrationWarning>
      {intl.formatDate(moment, isLocal ? options : { timeZone: 'UTC', ...options })}
    </time>
  );
}

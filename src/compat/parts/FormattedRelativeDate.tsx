import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { readDate } from '../../document/dates';
import { FormattedDate } from '../../site/FormattedDate';
import { useHydrated } from '../../site/useHydrated';

const SECONDS = [
  ['year', 31_557_600],
  ['month', 2_629_800],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

interface Props {
  date: unknown;
  relativeTo?: unknown;
  className?: string;
}

/** Such as "3 days ago". The server's markup may be cached, so it holds the date itself. */
export function FormattedRelativeDate({ date, relativeTo, className }: Props): ReactElement | null {
  const intl = useIntl();
  const isHydrated = useHydrated();
  const moment = readDate(date);
  if (!moment || !isHydrated) return <FormattedDate date={date} className={className} />;
  const seconds = (moment.getTime() - (readDate(relativeTo) ?? new Date()).getTime()) / 1000;
  const [unit, length] = SECONDS.find(([, size]) => Math.abs(seconds) >= size) ?? ['second', 1];
  return (
    <time className={className} dateTime={moment.toISOString()}>
      {intl.formatRelativeTime(Math.trunc(seconds / length), unit, { numeric: 'auto' })}
    </time>
  );
}

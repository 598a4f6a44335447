import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { EventTimes } from '../../../document/events/eventTimes';
import { readRecurrence } from '../../../document/events/recurrence';
import { useHydrated } from '../../useHydrated';
import { describeRecurrence } from './describeRecurrence';

const messages = defineMessages({
  wholeDay: { id: 'All day', defaultMessage: 'All day' },
  openEnd: { id: 'Open end', defaultMessage: 'Open end' },
});

interface Props {
  times: EventTimes;
  isOpenEnded: boolean;
  recurrence: unknown;
}

const DAY = { year: 'numeric', month: 'long', day: 'numeric' } as const;
const TIME = { hour: 'numeric', minute: '2-digit', timeZoneName: 'short' } as const;

/** In the reader's time zone, which the server cannot know. Whole days are the same for all. */
export function When({ times, isOpenEnded, recurrence }: Props): ReactElement {
  const { start, end, isWholeDay, dayOf } = times;
  const intl = useIntl();
  const timeZone = useHydrated() && !dayOf ? undefined : 'UTC';
  const shown = (date: Date): Date => (dayOf ? new Date(dayOf(date)) : date);
  const options = { ...DAY, weekday: 'long', ...(!isWholeDay && TIME), timeZone } as const;
  const format = intl.formatters.getDateTimeFormat(intl.locale, options);
  const repeats = readRecurrence(recurrence, start);
  const formatDay = (date: Date): string => intl.formatDate(shown(date), { ...DAY, timeZone });
  const notes = [isWholeDay && messages.wholeDay, isOpenEnded && messages.openEnd].flatMap(
    (note) => (note ? [intl.formatMessage(note)] : []),
  );
  return (
    <>
      {/* Node and browsers space and abbreviate some dates differently. */}
      <time dateTime={dayOf?.(start) ?? start.toISOString()} suppressHydrationWarning>
        {end ? format.formatRange(shown(start), shown(end)) : format.format(shown(start))}
      </time>
      {notes.length > 0 && <small>{notes.join(' · ')}</small>}
      {repeats && (
        <small suppressHydrationWarning>{describeRecurrence(repeats, intl, formatDay)}</small>
      )}
    </>
  );
}

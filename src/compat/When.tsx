import type { ReactElement } from 'react';
import { eventTimes } from '../document/events/eventTimes';
import { When as Times } from '../site/views/event/When';

/** Takes an event's `start`, `end`, `whole_day` and `open_end`. */
export function When(event: Record<string, unknown>): ReactElement | null {
  const times = eventTimes(event);
  if (!times) return null;
  return (
    <span className="event-when">
      <Times times={times} isOpenEnded={Boolean(event.open_end)} recurrence={undefined} />
    </span>
  );
}

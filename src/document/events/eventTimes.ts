import { readDate } from '../dates';

const MINUTE_MS = 60_000;
const DAY_MINUTES = 24 * 60;
const FARTHEST_EAST = 13 * 60 + 45;

export interface EventTimes {
  start: Date;
  /** Absent for an open end, and for one that is missing or before the start. */
  end?: Date;
  isWholeDay: boolean;
  /** For whole days: the day of a moment as `YYYY-MM-DD` where the event is, if its data tell. */
  dayOf?: (moment: Date) => string;
}

/**
 * Whole days are stored in UTC, and end at 23:59 in the zone of whoever entered them.
 * That gives the zone away, so the days can be the same for all readers.
 */
function daysByEnd(end: Date): EventTimes['dayOf'] {
  const midnight = end.getUTCHours() * 60 + end.getUTCMinutes() + 1;
  if (midnight % 15 !== 0) return undefined;
  const east = DAY_MINUTES - midnight;
  const offset = east > FARTHEST_EAST ? east - DAY_MINUTES : east;
  return (moment) => {
    const local = new Date(moment.getTime() + offset * MINUTE_MS);
    // A midnight on the other side of a change to or from summer time.
    if (local.getUTCHours() === 23 && local.getUTCMinutes() === 0) local.setUTCHours(24);
    return local.toISOString().slice(0, 10);
  };
}

export function eventTimes(event: Record<string, unknown>): EventTimes | undefined {
  const [start, end] = [readDate(event.start), readDate(event.end)];
  if (!start) return undefined;
  const isWholeDay = Boolean(event.whole_day);
  return {
    start,
    end: end && end >= start && !event.open_end ? end : undefined,
    isWholeDay,
    dayOf: isWholeDay && end ? daysByEnd(end) : undefined,
  };
}

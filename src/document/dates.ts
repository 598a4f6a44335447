const DAY = /^\d{4}-\d\d-\d\d$/;
const TIME = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:?\d\d)?$/;

/** A day of the calendar, which is the same in every time zone. */
export const isDayOnly = (value: unknown): boolean => typeof value === 'string' && DAY.test(value);

/** The moment that a backend's value names. A time without an offset is in UTC. */
export function readDate(value: unknown): Date | undefined {
  let date: Date | undefined;
  if (value instanceof Date || typeof value === 'number') date = new Date(value);
  else if (typeof value === 'string') {
    const time = TIME.exec(value);
    if (time || DAY.test(value)) date = new Date(time && !time[1] ? `${value}Z` : value);
  }
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

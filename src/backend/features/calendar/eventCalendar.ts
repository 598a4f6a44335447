import { readDate } from '../../../document/dates';
import { eventTimes } from '../../../document/events/eventTimes';
import type { EventTimes } from '../../../document/events/eventTimes';
import { readRecurrence } from '../../../document/events/recurrence';
import type { Json } from '../../core/Feature';
import { escapeText, foldLine, quoteParameter } from './contentLines';

const DAY_MS = 86_400_000;

const timeStamp = (date: Date): string => date.toISOString().replace(/[-:]|\.\d+/g, '');

const textsOf = (...values: unknown[]): string[] =>
  values.flat().filter((value): value is string => typeof value === 'string' && value !== '');

function textLine(name: string, ...values: unknown[]): string[] {
  const text = textsOf(...values).join(', ');
  return text ? [`${name}:${escapeText(text)}`] : [];
}

function timeLines({ start, end, isWholeDay, dayOf }: EventTimes, recurrence: unknown): string[] {
  const day = (date: Date): Date => new Date(dayOf?.(date) ?? date.toISOString().slice(0, 10));
  const dayStamp = (date: Date): string => timeStamp(date).slice(0, 8);
  // The dates of a rule have to be of the same type as the start.
  const stamp = (date: Date): string => (isWholeDay ? dayStamp(day(date)) : timeStamp(date));
  const type = isWholeDay ? ';VALUE=DATE' : '';
  const datesLine = (name: string, dates: Date[]): string[] =>
    dates.length > 0 ? [`${name}${type}:${dates.map(stamp).join(',')}`] : [];

  const lines = datesLine('DTSTART', [start]);
  // The end is not part of the event, so whole days end on the day after the last.
  if (end && isWholeDay) lines.push(`DTEND${type}:${dayStamp(new Date(+day(end) + DAY_MS))}`);
  else if (end && end > start) lines.push(...datesLine('DTEND', [end]));

  const repeats = readRecurrence(recurrence, start);
  if (!repeats) return lines;
  const { rule, until, added, excluded } = repeats;
  const parts = { FREQ: '', ...rule, ...(until && !rule.COUNT && { UNTIL: stamp(until) }) };
  const written = Object.entries(parts).map((part) => part.join('='));
  if (rule.FREQ) lines.push(`RRULE:${written.join(';')}`);
  return [...lines, ...datesLine('RDATE', added), ...datesLine('EXDATE', excluded)];
}

/** An item, as the API gives it, as an iCalendar file. Undefined if it has no start. */
export function eventCalendar(event: Json): string | undefined {
  const times = eventTimes(event);
  if (!times) return undefined;
  const modified = timeStamp(readDate(event.modified) ?? times.start);
  const tags = textsOf(event.subjects).map(escapeText);
  return [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Quoin//Quoin//EN',
    'BEGIN:VEVENT',
    ...textLine('UID', event.sync_uid || event.UID),
    `DTSTAMP:${modified}`,
    `LAST-MODIFIED:${modified}`,
    ...timeLines(times, event.recurrence),
    ...textLine('SUMMARY', event.title),
    ...textLine('DESCRIPTION', event.description),
    ...textLine('LOCATION', event.location),
    ...textLine(
      'CONTACT',
      event.contact_name,
      event.contact_phone,
      event.contact_email,
      event.event_url,
    ),
    // An attendee must be an address, and the field has only names.
    ...textsOf(event.attendees).map((name) => `ATTENDEE;CN=${quoteParameter(name)}:invalid:nomail`),
    ...(tags.length > 0 ? [`CATEGORIES:${tags.join(',')}`] : []),
    `URL:${String(event['@id'])}`,
    'END:VEVENT',
    'END:VCALENDAR',
  ]
    .map(foldLine)
    .join('');
}

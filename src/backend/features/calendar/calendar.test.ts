import fc from 'fast-check';
import { freshSite } from '../../testing/freshSite';
import { foldLine } from './contentLines';
import { eventCalendar } from './eventCalendar';

const times = { start: '2030-07-01T08:00:00+00:00', end: '2030-07-01T10:00:00+00:00' };
const linesOf = (text) => text.replaceAll('\r\n ', '').split('\r\n');
const datesOf = (event) =>
  linesOf(eventCalendar({ ...times, ...event })).filter((line) =>
    /^(DT(START|END)|R|EX)/.test(line),
  );

test('whoever may view an event gets its calendar, in which text stays text', async () => {
  const { admin, anonymous } = await freshSite();
  const { UID } = await admin.add('/', {
    '@type': 'Event',
    id: 'fair',
    title: 'Fair; tea, cake \\ more',
    description: 'One\r\nEND:VEVENT',
    attendees: ['The "choir"'],
    recurrence: 'RRULE:FREQ=WEEKLY;COUNT=2\nBEGIN:VALARM',
    ...times,
  });
  expect((await anonymous.get('/fair/ics_view')).status).toBe(401);
  await admin.post('/fair/@workflow/publish', {});
  const { headers, bytes } = await anonymous.get('/fair/ics_view');
  expect(headers['content-type']).toBe('text/calendar; charset=utf-8');
  expect(linesOf(String(bytes)).filter((line) => !/^(DTSTAMP|LAST)/.test(line))).toEqual([
    ...['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Quoin//Quoin//EN', 'BEGIN:VEVENT'],
    `UID:${UID}`,
    ...['DTSTART:20300701T080000Z', 'DTEND:20300701T100000Z', 'RRULE:FREQ=WEEKLY;COUNT=2'],
    'SUMMARY:Fair\\; tea\\, cake \\\\ more',
    'DESCRIPTION:One\\nEND:VEVENT',
    `ATTENDEE;CN="The ^'choir^'":invalid:nomail`,
    ...['URL:https://site.example/fair', 'END:VEVENT', 'END:VCALENDAR', ''],
  ]);
  expect((await admin.get('/ics_view')).status).toBe(404);
});

test.each([
  ['Berlin', '2030-07-02T22:00:00Z', '2030-07-04T21:59:00Z'],
  ['Honolulu', '2030-07-03T10:00:00Z', '2030-07-05T09:59:00Z'],
  ['Kathmandu', '2030-07-02T18:15:00Z', '2030-07-04T18:14:59Z'],
  ['a zone whose clocks went back', '2030-07-02T22:00:00Z', '2030-07-04T22:59:00Z'],
  ['no zone that can be told', '2030-07-03T08:00:00Z', '2030-07-04T10:00:00Z'],
])('whole days entered in %s keep their dates', (_, start, end) => {
  expect(datesOf({ start, end, whole_day: true })).toEqual([
    'DTSTART;VALUE=DATE:20300703',
    'DTEND;VALUE=DATE:20300705',
  ]);
});

test('an open end is left out, and the dates of a rule are of the type of the start', () => {
  const recurrence = 'RRULE:FREQ=DAILY;UNTIL=20300801\nEXDATE:20300705T080000Z';
  expect(datesOf({ open_end: true, recurrence })).toEqual([
    'DTSTART:20300701T080000Z',
    'RRULE:FREQ=DAILY;UNTIL=20300801T080000Z',
    'EXDATE:20300705T080000Z',
  ]);
  expect(datesOf({ open_end: true, whole_day: true, recurrence }).slice(1)).toEqual([
    'RRULE:FREQ=DAILY;UNTIL=20300801',
    'EXDATE;VALUE=DATE:20300705',
  ]);
});

test('folded lines have at most 75 octets, split no character and unfold to the same text', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '語', '🎉'), size: 'large' });
  fc.assert(
    fc.property(text, (value) => {
      const folded = String(Buffer.from(foldLine(`X:${value}`)));
      for (const line of folded.split('\r\n')) expect(Buffer.byteLength(line)).toBeLessThan(76);
      expect(linesOf(folded)).toEqual([`X:${value}`, '']);
    }),
    { seed: 5 },
  );
});

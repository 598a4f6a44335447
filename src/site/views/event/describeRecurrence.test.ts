import { createIntl } from 'react-intl';
import { readRecurrence } from '../../../document/events/recurrence';
import { describeRecurrence } from './describeRecurrence';

const intl = createIntl({ locale: 'en' });
const start = new Date('2030-01-01T10:00:00Z');

test.each([
  ['RRULE:FREQ=DAILY', 'Every day'],
  ['freq=weekly;interval=2;byday=MO,FR', 'Every 2 weeks on Monday and Friday'],
  [
    'DTSTART:20240228T230000Z\nRRULE:FREQ=MONTHLY;INTERVAL=1;COUNT=12;WKST=MO;BYDAY=-1TH',
    'Every month on the last Thursday, 12 times',
  ],
  ['RRULE:FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=22', 'Every year on the 22nd day in March'],
  [
    'RRULE:FREQ=DAILY;UNTIL=20300201\r\nEXDATE:20300105T100000Z,oops',
    'Every day, until 2030-02-01, except on 2030-01-05',
  ],
  ['RDATE;VALUE=DATE:20300301', 'Also on 2030-03-01'],
  ['RRULE:FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=1', 'On the dates in the calendar file'],
])('%j reads “%s”', (text, words) => {
  const day = (date) => date.toISOString().slice(0, 10);
  expect(describeRecurrence(readRecurrence(text, start), intl, day)).toBe(words);
});

test.each([null, '', 'weekly', 'RRULE:FREQ=SOMETIMES', 7])('%j does not repeat', (text) => {
  expect(readRecurrence(text, start)).toBeUndefined();
});

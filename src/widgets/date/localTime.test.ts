import fc from 'fast-check';
import { fromLocalTime, toLocalTime } from './localTime';

test('a moment without an offset is UTC', () => {
  expect(toLocalTime('2026-03-01T10:00:00')).toBe(toLocalTime('2026-03-01T12:00:00+02:00'));
});

test('what is stored shows as it was typed', () => {
  const dates = fc.date({ min: new Date('1980'), max: new Date('2100'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => {
      const typed = toLocalTime(date.toISOString());
      expect(fromLocalTime(typed)).toMatch(/:00\+00:00$/);
      expect(toLocalTime(fromLocalTime(typed))).toBe(typed);
    }),
    { seed: 1 },
  );
});

test('nothing and nonsense are empty', () => {
  expect(toLocalTime('soon')).toBe('');
  expect(fromLocalTime('')).toBeUndefined();
});

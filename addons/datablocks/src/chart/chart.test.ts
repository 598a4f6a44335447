import fc from 'fast-check';
import { dotValue } from '../dotted/dots';
import { crossTable } from '../parts/crossTable';
import { fillTemplate, numberFormat } from '../parts/formats';
import { readReply } from '../provider/readReply';
import { roundScale } from './scale';
import { slicesOf } from './slices';

test.each([
  [[0, 87], '0 20 40 60 80 100'],
  [[-12, 0, 31], '-20 -10 0 10 20 30 40'],
  [[0.1, 0.3], '0.1 0.15 0.2 0.25 0.3'],
  [[4, 4], '0 1 2 3 4'],
  [[0], '0 1'],
])('the axis for %j is %s', (values, ticks) =>
  expect(roundScale(values).ticks.join(' ')).toBe(ticks),
);

test('every value lies on its axis, which has few ticks', () => {
  const numbers = fc.array(fc.double({ min: -1e30, max: 1e30, noNaN: true }), { minLength: 1 });
  fc.assert(
    fc.property(numbers, (values) => {
      const { ticks, share } = roundScale(values);
      expect(ticks.length).toBeLessThan(9);
      for (const value of values) expect(Math.abs(share(value) - 50)).toBeLessThan(50.01);
    }),
    { seed: 7 },
  );
});

const results = {
  year: ['2021', '2020', '2020', '2020', '2021'],
  town: ['Oslo', 'Oslo', 'Oslo', 'Bern', 'Bern'],
  n: ['-4', '1', '2', '0', ''],
};
const cross = (options) =>
  crossTable(readReply({ data: { results } }).data, {
    by: 'year',
    values: ['n'],
    maxLabels: 9,
    maxSeries: 8,
    ...options,
  });

test('rows are combined in the order of their years, and a gap is not zero', () => {
  expect(cross({ split: 'town' }).table).toEqual({
    labels: ['2020', '2021'],
    positions: [2020, 2021],
    series: [
      { name: 'Oslo', values: [3, -4] },
      { name: 'Bern', values: [0, null] },
    ],
  });
  expect(cross({ aggregate: 'mean' }).table.series[0].values).toEqual([1, -4]);
  expect(cross({ aggregate: 'count', values: ['town'] }).table.series[0].values).toEqual([3, 2]);
});

test('what cannot be drawn is named', () => {
  expect(cross({ by: 'constructor' }).problem).toEqual({ code: 'noColumn', name: 'constructor' });
  expect(cross({ values: ['town'] }).problem).toEqual({ code: 'notNumbers', name: 'town' });
  expect(cross({ maxLabels: 1 }).problem).toEqual({
    code: 'tooManyValues',
    name: 'year',
    limit: 1,
  });
});

test('a pie has eight positive slices at most', () => {
  const values = [1, 2, 3, 4, 5, 6, 7, 8, 9, -5, null];
  const slices = slicesOf({ labels: values.map(String), series: [{ values }] }, 'Other');
  expect(slices.map(({ label }) => label).join(' ')).toBe('9 8 7 6 5 4 3 Other');
  expect(slices[7]).toMatchObject({ value: 3, start: 42 / 45, share: 3 / 45 });
});

test('dots, formats and templates', () => {
  expect(dotValue([{ values: [33, null, -90] }], undefined)).toBe(3);
  expect(numberFormat(',.1f', 'de')(1234.56)).toBe('1.234,6');
  expect(numberFormat('nonsense', 'en')(0.00123)).toBe('0.00123');
  expect(numberFormat('999999999d', 'en')(5)).toBe('5');
  expect(fillTemplate('{} of {}', '$&')).toBe('$& of {}');
});

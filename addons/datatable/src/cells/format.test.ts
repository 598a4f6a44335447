import { createIntl } from 'react-intl';
import { dateText, fillTemplate, linkTarget, numberText } from './format';

const cell = (value, more = {}, column = {}) => ({ value, row: {}, column, ...more });
const intl = (locale) => createIntl({ locale, defaultLocale: locale, timeZone: 'America/Lima' });

test('the first braces of a template take the value as it is', () => {
  expect(fillTemplate('{} of {}', '$& 5')).toBe('$& 5 of {}');
  expect(fillTemplate('{} km', '')).toBe('');
  expect(fillTemplate(7, 'a')).toBe('a');
});

test.each([
  ['de', cell('1234.5', { number: 1234.5 }), '1.234,5'],
  ['en', cell('0,00012', { number: 0.00012 }), '0.00012'],
  ['en', cell('2,5', { number: 2.5 }, { decimals: 2 }), '2.50'],
  ['en', cell('2', { number: 2 }, { decimals: -400 }), '2'],
  ['en', cell('12,5 %', { number: 12.5, unit: '%' }), '12.5%'],
  ['en', cell('-5 £', { number: -5, unit: '£' }), '-£5'],
  ['de', cell('$5', { number: 5, unit: '$' }), '5\u00a0$'],
  ['en', cell('$1200', { number: 1200 }), '$1,200'],
  ['en', cell('5 €', { number: 5, unit: '$' }), '€5'],
  ['en', cell('2.5e-12', { number: 2.5e-12 }), '0.0000000000025'],
  ['en', cell('n/a'), 'n/a'],
])('a number in %s: %j', (locale, props, expected) => {
  expect(numberText(props, intl(locale))).toBe(expected);
});

test("a date is the file's day in every time zone", () => {
  const day = cell('2024-03-01', { date: Date.UTC(2024, 2, 1) }, { dateStyle: 'long' });
  expect(dateText(day, intl('de'))).toBe('1. März 2024');
});

test.each([
  ['https://example.org/a?b', undefined, 'https://example.org/a?b'],
  ['www.example.org', undefined, 'https://www.example.org'],
  ['post@example.org', undefined, 'mailto:post@example.org'],
  ['a/b & c', '/towns/{}', '/towns/a%2Fb%20%26%20c'],
  ['/towns', '{}#map', '/towns#map'],
  ['Oslo', undefined, undefined],
  [' JavaScript:alert(1)', undefined, undefined],
  ['java\tscript:alert(1)', '{}', undefined],
  ['1', 'javascript:alert({})', undefined],
  ['data:text/html,a', undefined, undefined],
  ['//example.org', undefined, undefined],
])('%j with the template %j leads to %j', (value, linkTemplate, expected) => {
  expect(linkTarget(cell(value, {}, { linkTemplate }))).toBe(expected);
});

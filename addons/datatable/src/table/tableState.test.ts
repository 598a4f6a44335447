import fc from 'fast-check';
import { readTableState, tableHref, tableKey } from './tableState';

const queryOf = (href: string) => new URL(href, 'https://example.org').search;

test("a table's state survives the address, and leaves another's alone", () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  const state = fc.record({
    page: fc.integer({ min: 1, max: 99999 }),
    search: text.map((typed) => typed.trim()),
    sort: fc.option(fc.record({ column: text, descending: fc.boolean() }), { nil: undefined }),
  });
  const [a, b] = [tableKey('table-1'), tableKey('table-2')];
  const holds = fc.property(state, state, (one, other) => {
    const before = queryOf(tableHref({ pathname: '/100%?', search: '?x=1' }, a, one));
    const after = queryOf(tableHref({ pathname: '/', search: before }, b, other));
    expect([readTableState(after, a), readTableState(after, b)]).toEqual([one, other]);
    expect(new URLSearchParams(after).get('x')).toBe('1');
  });
  fc.assert(holds, { seed: 7, numRuns: 50 });
});

test('a new filter starts on page 1', () => {
  const location = { pathname: '/a', search: '?t.page=4&t.sort=n' };
  expect(tableHref(location, 't', { search: 'x' })).toBe('/a?t.sort=n&t.q=x');
});

test.each(['0', '-1', '1.5', 'x', '9'.repeat(30)])('page %s is page 1', (page) => {
  expect(readTableState(`?t.page=${page}`, 't').page).toBe(1);
});

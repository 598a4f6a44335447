import fc from 'fast-check';
import { criteriaOf, OPERATION } from './criteria';
import { pageParameter } from './pageParameter';
import { pageHref, pageIn } from './paging';
import { querystringBody } from './requestBody';

const row = (i: string, o: string, v?: unknown) => ({ i, o: OPERATION + o, v });
const news = row('portal_type', 'selection.any', ['News Item']);

test('stored strings become numbers, and the offset moves both the batch and the limit', () => {
  const stored = { query: [news], limit: '10', offset: '2', b_size: '4', sort_on: 'effective' };
  expect(querystringBody({ ...stored, sort_order: true, sort_order_boolean: true }, 3)).toEqual({
    query: [news],
    sort_on: 'effective',
    sort_order: 'descending',
    limit: 12,
    b_size: 4,
    b_start: 10,
  });
});

test('numbers that make no sense are left out, and other options are sent on', () => {
  const stored = { query: [news], limit: '', offset: -1, b_size: 'many', sort_on: '' };
  expect(querystringBody({ ...stored, fullobjects: 1 })).toEqual({
    query: [news],
    b_size: 25,
    b_start: 0,
    fullobjects: 1,
  });
});

test('the depth joins the paths that have none', () => {
  const path = (v: string) => row('path', 'string.absolutePath', v);
  const body = querystringBody({ query: [path('/a'), path('/b::3'), news], depth: '0' });
  expect(body.query).toEqual([path('/a::0'), path('/b::3'), news]);
  expect(body).not.toHaveProperty('depth');
});

test('rows that are not filled in do not count', () => {
  const complete = [
    row('path', 'string.absolutePath', ''),
    row('start', 'date.afterToday', ''),
    row('start', 'date.between', ['2026-01-01', '']),
    row('getObjPositionInParent', 'int.is', 0),
  ];
  const unfilled = [
    null,
    { i: 'Title' },
    row('Title', 'string.contains', ''),
    row('Subject', 'selection.any', []),
    row('start', 'date.lessThan'),
    row('start', 'date.between', ['', '']),
  ];
  expect(criteriaOf([...unfilled, ...complete])).toEqual(complete);
  expect(criteriaOf('news')).toEqual([]);
});

test.each([
  ['?page=3', 3],
  ['?page=0', 1],
  ['?page=-2', 1],
  ['?page=1e3', 1],
  ['?page=%', 1],
  [`?page=${'9'.repeat(400)}`, 100_000],
])('%s is read as a page', (search, page) => expect(pageIn(search, 'page')).toBe(page));

test('a link to a page is read back as that page, and keeps the other parameters', () => {
  fc.assert(
    fc.property(fc.string(), fc.integer({ min: 1, max: 999 }), (text, page) => {
      const search = `?${new URLSearchParams({ q: text, page: '7' })}`;
      const url = new URL(pageHref({ pathname: '/100%', search }, 'page', page), 'http://site');
      expect([url.pathname, url.searchParams.get('q')]).toEqual(['/100%25', text]);
      expect(pageIn(url.search, 'page')).toBe(page);
    }),
    { seed: 5 },
  );
});

test('each of several paged blocks has a parameter of its own', () => {
  const holding = (blocks: Record<string, { '@type': string }>) => ({
    blocks,
    blocks_layout: { items: Object.keys(blocks) },
  });
  const listing = { 'A-1': { '@type': 'listing' } };
  const grid = { '@type': 'gridBlock', ...holding({ b: { '@type': 'search' } }) };
  expect(pageParameter(holding(listing), 'A-1')).toBe('page');
  expect(pageParameter(holding({ ...listing, grid }), 'A-1')).toBe('page_a_1');
});

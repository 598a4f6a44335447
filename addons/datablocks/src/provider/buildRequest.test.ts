import { ANY_OF, buildRequest } from './buildRequest';
import { choiceName } from './choices';
import { providerPath } from './providerPath';
import { readReply } from './readReply';

const ask = (query, search = '', more = {}) =>
  buildRequest({ provider_url: '/a.csv', ...query }, { search, ...more });

test.each([
  ['https://other.example/data/a.csv/@@download/file', '/data/a.csv'],
  ['//other.example/a%20b.csv//', '/a b.csv'],
  ['100%.csv?x=1', '/100%.csv'],
  [{}, ''],
])('the provider %j is %j', (url, path) => expect(providerPath(url)).toBe(path));

test('the address filters, under the block’s form, and cannot page or add SQL', () => {
  const search = '?NUTS[in]=RO,FR&a=1&a=2&b=1&activeTab=2&p=9&extra_conditions=1&table-x.page=2';
  expect(ask({ form: { b: 2, c: 2 }, extraQuery: { c: 3 } }, search).form).toEqual({
    'NUTS[in]': 'RO,FR',
    a: ['1', '2'],
    b: 2,
    c: 3,
  });
  expect(ask({ allowedParams: ['NUTS'], rows: { p: 2 } }, search).form).toEqual({
    'NUTS[in]': 'RO,FR',
    p: 2,
  });
});

test('criteria come from the block, the page and the filters on the same provider', () => {
  const search = new URLSearchParams({
    [choiceName('/a.csv/', 'town')]: 'Bern, BE',
    [choiceName('/b.csv', 'town')]: 'Oslo',
  }).toString();
  const block = { data_query: [{ '@id': 'x', i: 'n', o: 'gt', v: 1 }, null, { o: 'eq' }] };
  const more = {
    page: { data_query: [{ i: 'geo', o: ANY_OF, v: ['RO'] }] },
    params: { geo: 'FR' },
  };
  const columns = (flags) => ask({ ...block, ...flags }, search, more).data_query.map(({ i }) => i);
  expect(ask(block, search, more)).toEqual({
    path: '/a.csv',
    form: {},
    data_query: [
      { i: 'n', o: 'gt', v: 1 },
      { i: 'geo', o: ANY_OF, v: ['FR'] },
      { i: 'town', o: ANY_OF, v: ['Bern, BE'] },
    ],
  });
  expect(columns({ has_data_query_by_context: false })).toEqual(['n', 'town']);
  expect(columns({ has_data_query_by_provider: false })).toEqual(['n', 'geo']);
  expect(columns({ filter_connector_data_at_source: false })).toEqual([]);
  expect(columns({ unfiltered: true })).toEqual([]);
});

test('the empty lists of Plone’s add-on are failures, and its texts get types', () => {
  expect(readReply({ data: [] }).error.code).toBe('noSource');
  expect(readReply({ data: { results: [] } }).error.code).toBe('failed');
  expect(readReply('<html>').error.code).toBe('failed');
  expect(readReply({ data: { results: {} } }).error).toBeUndefined();
  const { data } = readReply({ data: { results: { town: ['Oslo', '2'], n: ['3', null] } } });
  expect(data.values).toEqual({ n: [3, null] });
});

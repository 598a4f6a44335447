import fc from 'fast-check';
import { OPERATION as OP } from '../../../document/querystring/criteria';
import { readState, writeState } from './address';
import { queryOf } from './queryOf';
import { setupOf } from './setup';

const entries = (...ids: string[]) => ids.map((id, at) => ({ id, title: id, isDefault: !at }));
const types = entries('selectFacet', 'checkboxFacet', 'daterangeFacet', 'toggleFacet', 'own');
const blocksConfig = {
  search: { id: 'search', title: '', extensions: { facetWidgets: { items: [], types } } },
  listing: { id: 'listing', title: '', variations: entries('default', 'summary', 'imageGallery') },
};
const inNews = { i: 'path', o: `${OP}string.absolutePath`, v: '/news' };
const ofTypes = { i: 'portal_type', o: `${OP}selection.any`, v: ['Event', 'Document'] };
const stored = {
  query: { query: [inNews, ofTypes], limit: '40' },
  showSortOn: true,
  availableViews: ['summary', 'gone'],
  facets: [
    { field: { value: 'portal_type' } },
    { field: { value: 'Subject' }, type: 'checkboxFacet', multiple: true },
    { field: { value: 'start' }, type: 'daterangeFacet' },
    { field: { value: 'isFolderish' }, type: 'toggleFacet' },
    { field: { value: 'size' }, type: 'own' },
  ],
};

function setupFor(settings: object, id = 'a') {
  const data = { '@type': 'search', ...settings };
  const content = { blocks: { a: data, 'B-2': data }, blocks_layout: { items: ['a', 'B-2'] } };
  return setupOf({ id, data, content, blocksConfig });
}

const setup = setupFor(stored);
const asked = (search: string, of = setup) => queryOf(of, readState(search, of));
const volto = (rows: unknown) => `?query=${encodeURIComponent(JSON.stringify(rows))}`;

test.each([
  ['Subject=a&Subject=b', 'Subject', 'list.contains', ['a', 'b']],
  ['portal_type=Event', 'portal_type', 'selection.is', 'Event'],
  ['start=2026-01-01&start=', 'start', 'date.largerThan', '2026-01-01T00:00:00Z'],
  ['start=2026-02-30&start=2026-03-01', 'start', 'date.lessThan', '2026-03-01T23:59:59Z'],
  ['isFolderish=true', 'isFolderish', 'boolean.isTrue', ''],
  [
    'SearchableText=(salt)+%26+not+pepper*',
    'SearchableText',
    'string.contains',
    'salt "not" pepper',
  ],
])('%s is the one criterion on its index', (search, i, o, v) => {
  expect(asked(search).query?.filter((row) => row.i === i)).toEqual([{ i, o: OP + o, v }]);
});

test('reads a link from Volto', () => {
  const rows = [
    { ...ofTypes, o: 'paqo.selection.any' },
    { i: 'Subject', o: 'paqo.list.contains', v: ['a'] },
    { i: 'start', o: 'paqo.date.between', v: ['2026-01-01', '2026-01-31'] },
    { i: 'isFolderish', o: 'paqo.boolean.isTrue', v: '' },
    { i: 'SearchableText', o: 'paqo.string.contains', v: 'salt & pepper' },
  ];
  expect(readState(`${volto(rows)}&sort_on=effective&sort_order=descending`, setup)).toEqual({
    text: 'salt & pepper',
    facets: { Subject: ['a'], start: ['2026-01-01', '2026-01-31'], isFolderish: true },
    sortOn: 'effective',
    sortOrder: 'descending',
    view: '',
  });
});

test.each([
  'portal_type=Image',
  'path=/&review_state=private&limit=9999&b_size=9999&depth=9',
  'sort_on=Creator&view=imageGallery&start=soon&isFolderish=maybe',
  'query={&Subject.json={"toString":1}&portal_type.json={"toString":1}',
  volto([
    { ...inNews, v: '/' },
    { i: 'portal_type', o: 'paqo.selection.none', v: ['Event'] },
    null,
  ]),
])('%s changes nothing', (search) => expect(asked(search)).toEqual(asked('')));

test('typed words add to those of the base query', () => {
  const row = { i: 'SearchableText', o: `${OP}string.contains`, v: 'soup' };
  expect(asked('SearchableText=salt', setupFor({ query: { query: [row] } }))).toEqual({
    query: [{ ...row, v: 'soup salt' }],
  });
});

test.each([{}, { query: 'x', facets: 7, sortOnOptions: {} }, { facets: [null, {}, { field: 1 }] }])(
  'with the settings %j, the navigation root is listed, newest first',
  (settings) =>
    expect(asked('', setupFor(settings))).toEqual({
      query: [{ i: 'path', o: `${OP}string.path`, v: '/' }],
      sort_on: 'effective',
      sort_order: 'descending',
    }),
);

test('any state reads back, and leaves another block’s state and page alone', () => {
  const second = setupFor(stored, 'B-2');
  const word = fc.string({ minLength: 1, unit: 'grapheme' });
  const states = fc.record({
    text: fc.string().map((text) => text.trim()),
    facets: fc.record(
      {
        Subject: fc.uniqueArray(word, { minLength: 1 }),
        start: fc.constantFrom(['2026-01-01', ''], ['', '2026-01-01']),
        isFolderish: fc.constant(true),
        size: fc.oneof(word, fc.nat(), fc.constant({ min: 1 }), fc.constant(['a', 'b'])),
      },
      { requiredKeys: [] },
    ),
    sortOn: fc.constant('effective'),
    sortOrder: fc.constantFrom('ascending' as const, 'descending' as const),
    view: fc.constantFrom('', 'summary'),
  });
  fc.assert(
    fc.property(states, states, (a, b) => {
      const search = writeState(`${writeState('', a, setup)}&page_a=2&page_b_2=3`, b, second);
      expect([readState(search, setup), readState(search, second)]).toEqual([a, b]);
      expect(search.match(/[?&]page_\w+=\d/g)).toEqual(['&page_a=2']);
    }),
    { seed: 5 },
  );
});

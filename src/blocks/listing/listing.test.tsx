import { createMemoryHistory } from 'history';
import { renderToStaticMarkup } from 'react-dom/server';
import { IntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import { Router } from 'react-router-dom';
import { setUpBackend, SITE } from '../../middleware/testing/backend';
import { config } from '../../registry/config';
import { loadListing } from './loadListing';
import { ListingView } from './View';

const backend = setUpBackend();
const SEARCH = '/news/@querystring-search';
const query = [{ i: 'Title', o: 'plone.app.querystring.operation.string.contains', v: 'a' }];
const item = { '@id': `${SITE}/news/a`, title: 'A', Creator: 'admin' };

const Titles = ({ items, note, mark }) => <i>{[items[0].title, note, mark].join(' ')}</i>;
const variations = [
  {
    id: 'lean',
    isDefault: true,
    template: Object.assign((props) => <Titles {...props} />, { itemFields: ['title'] }),
  },
  { id: 'addon', template: Titles, mark: '!', noResultsComponent: ({ note }) => <b>No {note}</b> },
  { id: 'full', template: Titles, fullobjects: true },
];

async function show(data, { items = [item], page = {} } = {}) {
  backend.replies[SEARCH] ??= { body: { items, items_total: items.length } };
  const store = backend.store();
  const history = createMemoryHistory({ initialEntries: ['/news'] });
  const props = {
    id: 'k',
    path: '/news',
    data: { '@type': 'listing', querystring: { query }, ...data },
    content: { '@id': `${SITE}/news`, UID: 'uid', ...page },
    location: history.location,
    blocksConfig: { listing: { variations } },
  };
  const loaded = await loadListing({ ...props, store, dispatch: store.dispatch });
  const html = renderToStaticMarkup(
    <Provider store={store}>
      <IntlProvider locale="en">
        <Router history={history}>
          <ListingView {...props} loaded={loaded} />
        </Router>
      </IntlProvider>
    </Provider>,
  );
  const sent = backend.seen[0]?.body && JSON.parse(backend.seen[0].body);
  return { loaded, html, sent, stored: store.getState().querystringsearch.subrequests };
}

test('a template that names its fields gets only those, and the state holds them once', async () => {
  const { loaded, sent, stored } = await show({});
  expect(sent.metadata_fields).toEqual(['title']);
  expect(loaded.items).toEqual([{ '@id': '/news/a', title: 'A' }]);
  expect(stored).toEqual({});
});

test('any other template gets all metadata, the data, its variation and the stored results', async () => {
  config.registerSlotComponent({
    slot: 'aboveListingItems',
    name: 'note',
    component: ({ data }) => <u>{data.note}</u>,
  });
  const { loaded, html, sent, stored } = await show({ variation: 'addon', note: 'new' });
  expect(sent.metadata_fields).toBe('_all');
  expect(html).toContain('<u>new</u><i>A new !</i>');
  expect(loaded.items[0].Creator).toBe('admin');
  expect(stored['uid-k']).toMatchObject({ loaded: true, total: 1, items: loaded.items });
});

test('a variation may ask for whole objects, also of the page’s own items', async () => {
  const page = { items: [item], items_total: 1 };
  const { sent } = await show({ variation: 'full', querystring: undefined }, { page });
  expect(sent).toMatchObject({ fullobjects: 1, query: [{ i: 'path', v: '.::1' }] });
});

test('the items that came with the page need no request', async () => {
  const page = { items: [{ ...item, title: 'Own' }], items_total: 1 };
  expect((await show({ querystring: 'broken' }, { page })).html).toContain('Own');
  expect(backend.seen).toEqual([]);
});

test('a variation may say for itself that there are no results', async () => {
  const { html } = await show({ template: 'addon', note: 'news' }, { items: [] });
  expect(html).toContain('<b>No news</b>');
});

test('with querystringSearchGet the query is in the address', async () => {
  config.settings.querystringSearchGet = true;
  expect((await show({})).loaded.total).toBe(1);
  const [{ method, url }] = backend.seen;
  expect(method).toBe('GET');
  expect(JSON.parse(new URL(url, SITE).searchParams.get('query')).query).toEqual(query);
});

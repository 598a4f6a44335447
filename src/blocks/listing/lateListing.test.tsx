/** @jest-environment jsdom */
import { fireEvent, render, screen } from '@testing-library/react';
import { createLocation } from 'history';
import { createIntl, RawIntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import { MemoryRouter } from 'react-router-dom';
import { createAppStore } from '../../middleware/createAppStore';
import { config } from '../../registry/config';
import { emptyConfig } from '../../registry/emptyConfig';
import { loadBlocks } from '../../site/blocks/blockLoaders';
import { BlockView } from '../../site/blocks/BlockView';
import { EmbeddedBlockData } from '../../site/blocks/embeddedBlockData';
import { loadListing } from './loadListing';
import { ListingView } from './View';

const intl = createIntl({ locale: 'en', onError: () => undefined });
const location = createLocation('/news');
const listing = (v) => ({
  '@type': 'listing',
  querystring: { query: [{ i: 'Title', o: 'plone.app.querystring.operation.string.contains', v }] },
});
const blocks = { quick: listing('Swift'), slow: listing('Snail') };
const content = { '@id': '/news', blocks, blocks_layout: { items: Object.keys(blocks) } };
const patient = { timeout: 20_000 };

/** A backend that finds the word it is asked for, once `before` lets it. */
function site(before = async (_word) => {}, load = undefined) {
  Object.assign(config, emptyConfig());
  const template = Object.assign(({ items }) => <p>{items[0].title}</p>, { load });
  const variations = [{ id: 'own', isDefault: true, template }];
  config.blocks.blocksConfig = { listing: { view: ListingView, loader: loadListing, variations } };
  const asked = [];
  async function transport({ body }) {
    const title = JSON.parse(body).query[0].v;
    asked.push(title);
    await before(title);
    const text = JSON.stringify({ items: [{ '@id': '/a', title }], items_total: 1 });
    return { status: 200, headers: { 'content-type': 'application/json' }, text };
  }
  const store = createAppStore({ transport });
  const context = { store, dispatch: store.dispatch, intl, location, path: '/news' };
  const show = (blockData, ...ids) =>
    render(
      <Provider store={store}>
        <RawIntlProvider value={intl}>
          <MemoryRouter>
            <EmbeddedBlockData.Provider value={blockData}>
              {ids.map((id) => (
                <BlockView
                  key={id}
                  {...{ id, location }}
                  data={blocks[id]}
                  properties={content}
                  path="/news"
                />
              ))}
            </EmbeddedBlockData.Provider>
          </MemoryRouter>
        </RawIntlProvider>
      </Provider>,
    );
  return { asked, show, load: () => loadBlocks(content, context) };
}

afterEach(() => jest.restoreAllMocks());

test('a listing that misses the deadline holds nothing up, and alone is fetched again', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const { asked, show, load } = site(async (word) => word === 'Snail' && held);
  jest.useFakeTimers();
  const loading = load();
  await jest.advanceTimersByTimeAsync(config.settings.blockLoaderTimeout);
  const blockData = await loading;
  jest.useRealTimers();

  expect(show(blockData, 'quick', 'slow').container.textContent).toBe('SwiftLoading…');
  release();
  await screen.findByText('Snail', {}, patient);
  expect(Object.keys(blockData)).toEqual(['/news#quick']);
  expect(asked).toEqual(['Swift', 'Snail', 'Snail']);
});

test('a late listing that fails says so, and loads when the connection returns', async () => {
  const answer = jest.fn().mockRejectedValue(new TypeError('Failed to fetch'));
  site(answer).show({}, 'slow');
  await screen.findByText('This list could not be loaded.', {}, patient);
  answer.mockResolvedValue(undefined);
  fireEvent(window, new Event('online'));
  await screen.findByText('Snail', {}, patient);
});

test('a listing whose code did not arrive offers another try', async () => {
  jest.spyOn(console, 'error').mockImplementation();
  const missing = Object.assign(new Error('Loading chunk 7 failed.'), { name: 'ChunkLoadError' });
  const fetchCode = jest.fn().mockRejectedValue(missing);
  const { show, load } = site(undefined, fetchCode);
  const { container } = show(await load(), 'slow');
  const retry = await screen.findByText('Try again', {}, patient);
  expect(container.textContent).not.toMatch(/chunk/i);
  fetchCode.mockResolvedValue({});
  fireEvent.click(retry);
  await screen.findByText('Snail', {}, patient);
});

import fc from 'fast-check';
import { createIntl } from 'react-intl';
import { walkBlocks } from '../../document/walk';
import { config } from '../../registry/config';
import { isOnShow, openTab, searchFor } from './address';
import { loadShownPage } from './loadShownPage';

const holder = (blocks) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const tabs = (panels) => ({ '@type': 'tabs', ...holder(panels) });
const panel = (blocks = {}) => ({ '@type': 'tabPanel', ...holder(blocks) });
const showing = (path) => ({ '@type': 'tabPanel', href: [{ '@id': path }] });

describe('the address', () => {
  const inner = tabs({ c: panel(), d: panel({ text: { '@type': 'slate' } }) });
  const page = holder({
    outer: tabs({ a: panel(), b: panel({ inner }) }),
    other: tabs({ e: panel(), f: panel() }),
  });
  const shown = (search) => [...'abcdef'].filter((id) => isOnShow(page, id, search)).join('');

  test.each([
    ['', 'ae'],
    ['?tab=gone&tab=%', 'ae'],
    ['?tab=b', 'bce'],
    ['?tab=d&tab=f', 'bdf'],
    ['?tab=text', 'bde'],
    ['?tab=d&tab=a', 'ae'],
  ])('%s shows %s', (search, open) => expect(shown(search)).toBe(open));

  test('after any clicks the last tab is open, and other parameters and blocks are as they were', () => {
    const panels = walkBlocks(page).filter(({ data }) => data['@type'] === 'tabPanel');
    const property = fc.property(fc.array(fc.constantFrom(...panels)), (clicks) => {
      let search = '?page=2';
      for (const { id, parent } of clicks.filter((one) => one.parent)) {
        if (!isOnShow(page, parent.id, search)) continue;
        const apart = page.blocks[parent.id === 'other' ? 'outer' : 'other'];
        const before = openTab(apart, search);
        search = searchFor(parent.data, id, search);
        expect([isOnShow(page, id, search), openTab(apart, search)]).toEqual([true, before]);
        expect(search).toMatch(/^\?page=2(&tab=\w){1,3}$/);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });
});

describe('a tab that shows a page', () => {
  async function load(content, pages, search = '') {
    config.settings = {
      publicURL: 'http://site',
      nonContentRoutes: [],
      blockLoaderTimeout: 60_000,
    };
    config.blocks = { blocksConfig: { tabPanel: { loader: loadShownPage } } };
    const fetched = [];
    const result = await loadShownPage({
      id: 'it',
      data: content.blocks.tabs.blocks.it,
      content,
      path: '/here',
      location: { pathname: '/here', search },
      intl: createIntl({ locale: 'en' }),
      store: { getState: () => ({ page: {} }) },
      dispatch: async ({ request: { path } }) => (fetched.push(path), pages(path)),
    });
    return { result, fetched };
  }
  const pageShowing = (path) => holder({ tabs: tabs({ it: showing(path) }) });

  test('is fetched only once it is open', async () => {
    const content = holder({ tabs: tabs({ first: panel(), it: showing('http://site/there') }) });
    expect((await load(content, () => ({}))).fetched).toEqual([]);
    expect((await load(content, () => ({}), '?tab=it')).fetched).toEqual(['/there']);
  });

  test('stops at a page that is around it, and among pages without end', async () => {
    const { result, fetched } = await load(pageShowing('/there'), () => pageShowing('/here'));
    expect([fetched, result.blockData]).toEqual([
      ['/there'],
      { '/there#it': { value: { problem: 'loop' } } },
    ]);
    const deep = await load(pageShowing('/x'), (path) => pageShowing(`${path}x`));
    expect(deep.fetched).toEqual(['/x', '/xx', '/xxx']);
    const many = (path) =>
      holder(
        Object.fromEntries(
          [...'abcdefgh'].map((key) => [key, tabs({ [`${key}1`]: showing(path + key) })]),
        ),
      );
    expect((await load(pageShowing('/x'), many)).fetched).toHaveLength(10);
  });

  test.each([
    ['/there', 401, 'unavailable'],
    ['/there', 502, 'failed'],
    ['https://example.org/', 502, 'unavailable'],
  ])('%s that answers %i is %s', async (url, status, problem) => {
    const { result } = await load(pageShowing(url), () => Promise.reject({ status }));
    expect(result).toEqual({ problem });
  });
});

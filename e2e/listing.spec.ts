import type { Locator, Page } from '@playwright/test';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  picture,
  test,
} from './support/fixtures';
import { save } from './support/forms';
import { manualShot } from './support/manual';

const NAMES = ['Arran', 'Bute', 'Coll', 'Danna', 'Eigg'];
const row = (i: string, o: string, v: unknown) => ({
  i,
  o: `plone.app.querystring.operation.${o}`,
  v,
});
const inside = (path: string) => row('path', 'string.absolutePath', `${path}::1`);
const titles = (listing: Locator) => listing.locator('.q-listing-title');
const listings = (page: Page) => page.locator('.block.listing');
const holding = (blocks: Record<string, object>) => ({
  blocks,
  blocks_layout: { items: Object.keys(blocks) },
});

function requestsOf(page: Page) {
  const requests: string[] = [];
  page.on('request', (request) => {
    if (request.url().includes('++api++')) requests.push(new URL(request.url()).pathname);
  });
  return requests;
}

let islands: string;
test.beforeAll(async ({ api }) => {
  islands = await api.addPage('Listed islands', [
    { '@type': 'listing', querystring: { b_size: 3 } },
  ]);
  for (const name of NAMES) {
    const description = `Ferries, walks and places to stay on ${name}.`;
    await api.addPage(name, [], { container: islands, description });
  }
});

test('visitors page each listing by itself, with and without script @plone', async ({
  page,
  api,
  browser,
  site,
}) => {
  const query = { query: [inside(islands)], sort_on: 'sortable_title', b_size: '2' };
  const listing = (more: object) => ({
    '@type': 'listing',
    querystring: { ...query, ...more },
  });
  const grid = (child: object) => ({ '@type': 'gridBlock', ...holding({ twin: child }) });
  const blocks = {
    title: { '@type': 'title' },
    first: {
      ...listing({}),
      headline: 'Islands',
      linkHref: [{ '@id': islands }],
      linkTitle: 'All',
    },
    older: { '@type': 'listing', ...query, sort_order: true, template: 'removed' },
    one: grid(listing({ limit: 1 })),
    copy: grid(listing({ limit: 1, offset: 2 })),
  };
  const path = await api.addPage('Island lists', [], holding(blocks));
  const [first, older] = [listings(page).nth(0), listings(page).nth(1)];

  const requests = requestsOf(page);
  const html = await (await open(page, `${path}?from=mail`)).text();
  expect(html).not.toContain('ModificationDate');
  await expect(titles(listings(page))).toHaveText([
    'Arran',
    'Bute',
    'Eigg',
    'Danna',
    'Arran',
    'Coll',
  ]);
  await expect(first.getByRole('link', { name: 'All' })).toHaveAttribute('href', islands);
  await expectAccessible(page);
  expect(requests).toEqual([]);

  await first.getByRole('link', { name: 'Next' }).press('Enter');
  await expect(titles(first)).toHaveText(['Coll', 'Danna']);
  await expect(first).toBeFocused();
  await expect(titles(older)).toHaveText(['Eigg', 'Danna']);
  await expect(page).toHaveURL(`${path}?from=mail&page_first=2#first`);
  expect(new Set(requests)).toEqual(new Set([`/++api++${path}/@querystring-search`]));
  await first.getByRole('link', { name: 'Coll' }).click();
  await expect(page.locator('h1')).toHaveText('Coll');
  await page.goBack();
  await expect(titles(first)).toHaveText(['Coll', 'Danna']);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);

  // A copy of the page has the same block ids.
  const changed = { ...blocks.first, ...listing({ offset: 4 }), linkHref: [{ '@id': path }] };
  const copy = await api.addPage('Island lists', [], holding({ ...blocks, first: changed }));
  await open(page, copy);
  await expect(titles(first)).toHaveText(['Eigg']);
  await first.getByRole('link', { name: 'All' }).click();
  await expect(titles(first)).toHaveText(['Arran', 'Bute']);

  const plain = await browser.newPage({ javaScriptEnabled: false, baseURL: site.url });
  await plain.goto(`${path}?page_first=99&page_older=two`);
  await expect(titles(listings(plain).nth(0))).toHaveText(['Eigg']);
  await listings(plain).nth(1).getByRole('link', { name: 'Page 2' }).click();
  await expect(titles(listings(plain).nth(1))).toHaveText(['Coll', 'Bute']);
  await expect(titles(listings(plain).nth(0))).toHaveText(['Eigg']);
  await plain.goto(islands);
  await plain.getByRole('link', { name: 'Next' }).click();
  await expect(plain).toHaveURL(/\?page=2#/);
  await expect(titles(listings(plain))).toHaveText(['Danna', 'Eigg']);
  await plain.close();
});

test('an editor builds a query and sees its results @plone', async ({ admin: page, api }) => {
  const path = await api.addPage('Ferry guide');
  const sidebar = page.locator('#sidebar-properties');
  const shown = titles(listings(page));
  async function addCriterion(index: string, condition: string) {
    await sidebar.getByRole('button', { name: 'Add criterion' }).click();
    const criterion = sidebar.locator('.q-criterion').last();
    await expect(criterion.getByLabel('Field')).toBeFocused();
    await criterion.getByLabel('Field').selectOption(index);
    await criterion.getByLabel('Condition').selectOption({ label: condition });
    return criterion;
  }

  await page.goto(`${path}/edit`);
  await page.getByRole('textbox', { name: 'Title', exact: true }).first().click();
  await page.getByRole('button', { name: 'Add block', exact: true }).click();
  await page.getByRole('dialog').getByText('Listing', { exact: true }).last().click();
  await expect(page.getByText('Items in this page will be listed here.')).toBeVisible();
  await sidebar.getByLabel('Headline', { exact: true }).fill('Islands');

  const place = await addCriterion('path', 'Relative path');
  await place.getByLabel('Path', { exact: true }).fill(`..${islands}`);
  await place.getByLabel('Depth').fill('1');
  await sidebar.getByLabel('Sort on').selectOption('sortable_title');
  await expect(shown).toHaveText(NAMES);
  await manualShot(page, 'listing');

  await (await addCriterion('portal_type', 'Matches any of')).getByLabel('Page').check();
  const date = await addCriterion('created', 'Between dates');
  await date.getByLabel('From').fill('2001-01-01');
  await date.getByLabel('To', { exact: true }).fill('2002-01-01');
  await expect(listings(page)).toContainText('No results found.');
  await expectAccessible(page);
  await date.getByLabel('Condition').selectOption({ label: 'Within last' });
  await date.getByLabel('Days').fill('3');
  await (await addCriterion('Title', 'Contains')).getByLabel('Value').fill('Bute');
  await expect(shown).toHaveText(['Bute']);
  await sidebar.getByRole('button', { name: 'Remove Criterion 4' }).click();

  const first = sidebar.getByRole('group', { name: 'Criterion 1' });
  await first.getByLabel('Condition').selectOption({ label: 'Absolute path' });
  await first.getByRole('button', { name: 'Browse' }).click();
  await page.getByRole('dialog').getByRole('searchbox').fill('Listed islands');
  await page.getByRole('dialog').getByText(islands, { exact: true }).click();
  await expect(first).toContainText('Listed islands');
  await first.getByLabel('Depth').fill('1');
  await sidebar.getByText('Reversed order').click();
  await sidebar.getByLabel('Limit').fill('3');
  await sidebar.getByLabel('Skip').fill('1');
  await sidebar.getByLabel('Per page').fill('2');
  await expect(shown).toHaveText(['Danna', 'Coll']);
  await sidebar.getByLabel('Variation').selectOption('summary');
  await expect(titles(page.locator('.q-listing-summary'))).toHaveText(['Danna', 'Coll']);
  await expect(page.getByText('3 items match the criteria.')).toBeVisible();

  await save(page, path);
  await page.getByRole('link', { name: 'Page 2' }).click();
  await expect(shown).toHaveText(['Bute']);
  const { UID } = await api.get(islands);
  expect(Object.values((await api.get(path)).blocks)).toContainEqual(
    expect.objectContaining({
      querystring: {
        query: [
          inside(UID),
          row('portal_type', 'selection.any', ['Document']),
          row('created', 'date.largerThanRelativeDate', '3'),
        ],
        sort_on: 'sortable_title',
        sort_order: 'descending',
        sort_order_boolean: true,
        limit: 3,
        offset: 1,
        b_size: 2,
      },
    }),
  );
});

test('a gallery opens by keyboard, and a failed query says so @plone', async ({ page, api }) => {
  const path = await api.addPage('Harbour pictures', [
    { '@type': 'listing', variation: 'imageGallery' },
    { '@type': 'listing', variation: 'summary', headline: 'In detail' },
    { '@type': 'listing', querystring: { query: [row('Title', 'string.rhymesWith', 'sea')] } },
  ]);
  const data = (await picture()).buffer.toString('base64');
  const image = { data, encoding: 'base64', filename: 'a.png', 'content-type': 'image/png' };
  for (const title of ['Pier', 'Slipway']) {
    const fields = { id: title.toLowerCase(), title, description: 'At low tide.', image };
    await api.call('POST', path, { '@type': 'Image', ...fields });
  }
  await api.addPage('Tide tables', [], { container: path });

  await open(page, path);
  const gallery = listings(page).nth(0);
  await expect(gallery.getByRole('link')).toHaveText(['Pier', 'Slipway']);
  await expect(titles(listings(page).nth(1))).toHaveText(['Pier', 'Slipway', 'Tide tables']);
  await expect(listings(page).nth(1).locator('img[srcset]')).toHaveCount(2);
  await expect(listings(page).nth(2)).toHaveText('This list could not be loaded.');

  const pier = gallery.getByRole('link', { name: 'Pier' });
  await expect(pier).toHaveAttribute('href', `${path}/pier`);
  await pier.press('Enter');
  await page.keyboard.press('ArrowRight');
  const enlarged = page.getByRole('dialog', { name: 'Image gallery' });
  await expect(enlarged.getByRole('img', { name: 'Slipway' })).toBeVisible();
  await expect(enlarged).toContainText('2 of 2');
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.keyboard.press('Escape');
  await expect(pier).toBeFocused();
  await expectNoSidewaysScroll(page);
});

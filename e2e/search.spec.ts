import { randomUUID } from 'node:crypto';
import type { Locator, Page } from '@playwright/test';
import { paragraph } from './support/api';
import type { adminApi } from './support/api';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/fixtures';
import { save } from './support/forms';
import { manualShot } from './support/manual';

const OP = 'plone.app.querystring.operation.';
const DISHES = [
  ['Salt & pepper squid', 'Fish', '2024-01-10'],
  ['Salt cod and beans', 'Fish', '2024-02-10'],
  ['Pepper soup', 'Crème', '2024-03-10'],
  ['Not quite chowder', 'Crème', '2024-04-10'],
] as const;

/** A section with four recipes. Each has `word`, which nothing else on the site has. */
async function addRecipes(api: Awaited<ReturnType<typeof adminApi>>) {
  const word = `w${randomUUID().slice(0, 8)}`;
  const container = await api.addPage('Recipes', [], {
    id: `recipes-${randomUUID().slice(0, 8)}`,
    exclude_from_nav: true,
  });
  for (const [title, tag, day] of DISHES) {
    const fields = { subjects: [tag], effective: `${day}T12:00:00Z` };
    await api.addPage(title, [paragraph(word)], {
      container,
      description: 'Serves four.',
      ...fields,
    });
  }
  const query = [{ i: 'path', o: `${OP}string.absolutePath`, v: `${container}::1` }];
  return { word, container, query };
}

let recipes: Awaited<ReturnType<typeof addRecipes>>;
test.beforeAll(async ({ api }) => {
  recipes = await addRecipes(api);
});

const facet = (value: string, title: string, type: string, more = {}) => ({
  '@id': value,
  field: { value, label: title },
  title,
  type,
  ...more,
});
const dishes = (within: Page | Locator) =>
  within.getByRole('link', { name: /squid$|beans$|soup$|chowder$/ });
const link = (within: Page | Locator, name: string) =>
  within.getByRole('link', { name, exact: true });

async function checkAtBothWidths(page: Page) {
  const wide = page.viewportSize()!;
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);
  await page.setViewportSize(wide);
}

test('visitors filter, sort and page search blocks, with JavaScript or without @plone', async ({
  page,
  api,
  browser,
  baseURL,
}) => {
  const { query } = recipes;
  const facets = [
    facet('Subject', 'Tag', 'checkboxFacet', { multiple: true }),
    facet('effective', 'Published', 'daterangeFacet', { advanced: true }),
    facet('isFolderish', 'Can hold pages', 'toggleFacet', { advanced: true }),
    facet('review_state', 'State', 'selectFacet', { hidden: true }),
  ];
  const block = { '@type': 'search', query: { query, b_size: '3' } };
  const path = await api.addPage(
    'Find a recipe',
    [
      {
        ...block,
        facets,
        facetsTitle: 'Narrow down',
        showSortOn: true,
        availableViews: ['summary'],
      },
      {
        ...block,
        headline: 'By tag',
        variation: 'facetsTopSide',
        showSearchButton: true,
        facets: [
          facet('Subject', 'Tag', 'selectFacet'),
          facet('portal_type', 'Type', 'selectFacet', { multiple: true }),
        ],
      },
    ],
    { exclude_from_nav: true },
  );
  const blocksOf = (of: Page) =>
    [0, 1].map((at) => of.locator('.block.search').nth(at)) as [Locator, Locator];
  const [first, second] = blocksOf(page);
  const searches: string[] = [];
  page.on('request', (sent) => sent.url().includes('@querystring') && searches.push(sent.url()));

  await open(page, path);
  await expect(dishes(first)).toHaveText([/chowder/, /soup/, /beans/]);
  expect(searches).toEqual([]);
  await first.getByRole('searchbox').fill('(salt & "pepper');
  await expect(first.getByRole('status')).toHaveText('1 result for “(salt & "pepper”');
  await expect(first.getByRole('searchbox')).toBeFocused();
  await first.getByRole('searchbox').fill('not');
  await expect(dishes(first)).toHaveText([/chowder/]);
  await page.goBack();
  await expect(first.getByRole('searchbox')).toHaveValue('');

  await first.getByLabel('Crème', { exact: true }).check();
  await first.getByLabel('Sort by').selectOption('Oldest first');
  await expect(dishes(first)).toHaveText([/soup/, /chowder/]);
  await second.getByRole('combobox', { name: 'Tag' }).selectOption('Fish');
  await second.getByRole('button', { name: 'Apply' }).click();
  await expect(dishes(second)).toHaveText([/beans/, /squid/]);
  await first.getByText('More filters').click();
  await first.getByRole('switch').check();
  await first.getByLabel('Until').fill('2024-03-10');
  await expect(dishes(first)).toHaveText([/soup/]);
  await checkAtBothWidths(page);
  await link(first, 'Clear filters').click();
  await expect(first.getByRole('status')).toBeFocused();
  await expect(first.getByLabel('Crème', { exact: true })).not.toBeChecked();
  await link(first, 'Next').click();
  await expect(dishes(first)).toHaveText([/chowder/]);
  await expect(dishes(second)).toHaveCount(2);

  // A link from Volto, with a criterion that the block does not offer.
  const rows = [
    { i: 'Subject', o: 'paqo.list.contains', v: ['Fish'] },
    { i: 'path', o: 'paqo.string.absolutePath', v: '/elsewhere' },
  ];
  await page.goto(`${path}#query=${encodeURIComponent(JSON.stringify(rows))}`);
  await expect(page).toHaveURL(`${path}?Subject=Fish`);
  await expect(dishes(first)).toHaveText([/beans/, /squid/]);

  const plain = await browser.newPage({ baseURL, javaScriptEnabled: false });
  const [one, two] = blocksOf(plain);
  await plain.goto(`${path}?review_state=published&sort_on=nonsense&effective=soon`);
  await link(two, 'Next').click();
  await expect(dishes(two)).toHaveText([/squid/]);
  await one.getByLabel('Fish', { exact: true }).check();
  await one.getByLabel('Sort by').selectOption('Title, Z to A');
  await one.getByLabel('Show as').selectOption('summary');
  await one.getByRole('button', { name: 'Apply' }).click();
  await expect(one.getByRole('status')).toHaveText('2 results');
  await expect(one.getByLabel('Show as')).toHaveValue('summary');
  await expect(one.getByRole('link', { name: /^Remove filter State/ })).toBeVisible();
  await expect(dishes(two)).toHaveText([/squid/]);
  await plain.close();
});

test('the header suggests pages and leads to the search page @plone', async ({
  page,
  browser,
  baseURL,
}) => {
  const { word, container } = recipes;
  const box = page.getByRole('banner').getByPlaceholder('Search site');
  const status = page.getByRole('main').getByRole('status');
  await open(page, container);
  await box.fill(`${word} chow`);
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([
    /chowder/,
    'Show all results',
  ]);
  await box.press('Escape');
  await expect(box).toHaveAttribute('aria-expanded', 'false');
  await box.press('ArrowDown');
  await checkAtBothWidths(page);
  await box.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Not quite chowder');

  await box.fill(`salt & pepper ${word}`);
  await box.press('Enter');
  await expect(status).toHaveText(`1 result for “salt & pepper ${word}”`);
  const field = page.getByRole('main').getByRole('searchbox');
  for (const [text, found] of [
    [`${word} (cod AND "`, '1 result'],
    ['*', 'No results'],
    [`not ${word}`, '1 result'],
    [word, '4 results'],
  ] as const) {
    await field.fill(text);
    await field.press('Enter');
    await expect(status).toHaveText(`${found} for “${text}”`);
  }
  await page.getByLabel('Sort by').selectOption('Oldest first');
  await expect(dishes(page)).toHaveText([/squid/, /beans/, /soup/, /chowder/]);
  await checkAtBothWidths(page);

  const plain = await browser.newPage({ baseURL, javaScriptEnabled: false });
  await plain.goto('/search');
  await expect(plain.getByText('What are you looking for?')).toBeVisible();
  await plain.getByPlaceholder('Search site').fill(`pepper ${word}`);
  await plain.keyboard.press('Enter');
  await expect(dishes(plain)).toHaveCount(2);
  await plain.goto(`/search?Subject=Cr%C3%A8me&path=${container}&page=9`);
  await plain.getByLabel('Sort by').selectOption('Oldest first');
  await plain.getByRole('button', { name: 'Apply' }).click();
  await expect(dishes(plain)).toHaveText([/soup/, /chowder/]);
  await plain.goto(`${container}/pepper-soup/search?SearchableText=${word}`);
  await expect(dishes(plain)).toHaveText([/soup/]);
  await link(plain, 'Search the whole site').click();
  await expect(dishes(plain)).toHaveCount(4);
  await plain.close();
});

test('an editor sets up a search block and tries it out', async ({ admin: page, api }) => {
  const stored = { '@type': 'search', query: { query: recipes.query, b_size: 3 } };
  const path = await api.addPage('Recipe finder', [stored], { exclude_from_nav: true });
  const block = page.locator('.block.search.q-search');
  const sidebar = page.locator('#sidebar-properties');
  await page.goto(`${path}/edit`);
  await link(block, 'Next').click();
  await expect(block.getByText(/squid$/)).toBeVisible();
  await sidebar.getByLabel('Variation').selectOption('Filters on the left');
  const filters = sidebar.locator('.q-fieldset-toggle', { hasText: 'Filters' });
  if ((await filters.getAttribute('aria-expanded')) === 'false') await filters.click();
  await sidebar.getByRole('button', { name: 'Add filter' }).click();
  await sidebar.getByLabel('Filter by').selectOption('Effective date');
  await expect(block.getByLabel('Until')).toBeVisible();
  await sidebar.getByLabel('Filter by').selectOption('Tag');
  await sidebar.getByLabel('Control', { exact: true }).selectOption('Checkboxes');
  await block.getByLabel('Fish', { exact: true }).check();
  await expect(block.getByRole('status')).toHaveText('2 results');
  await expect(page).toHaveURL(`${path}/edit`);
  await sidebar.getByLabel('Filter by').scrollIntoViewIfNeeded();
  await manualShot(page, 'search');
  await expectAccessible(page);
  await save(page, path);

  const { blocks, blocks_layout: layout } = await api.get(path);
  expect(blocks[layout.items[1]]).toMatchObject({
    variation: 'facetsLeftSide',
    facets: [{ title: 'Tag', field: { value: 'Subject', label: 'Tag' }, type: 'checkboxFacet' }],
  });
  await expect(block.getByRole('status')).toContainText('4 results');
});

import type { Page } from '@playwright/test';
import type { adminApi } from './support/api';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/fixtures';
import { saveAndLeave } from './support/saving';

const SHORES = {
  'North Sound': ['120', '180,5', '', '260', '310'],
  'The outer skerries and their tidal flats': ['80', '-40', '95', '130', '150'],
  Westvik: ['30', '45', '70', '60', '110'],
};
const CSV = Object.entries(SHORES)
  .flatMap(([shore, counts]) => counts.map((count, at) => `${shore};${2020 + at};${count}`))
  .join('\n');

async function addSeals(api: Awaited<ReturnType<typeof adminApi>>, title: string) {
  const folder = await api.addPage(title);
  const data = Buffer.from(`Shore;Year;Seals\n${CSV}`).toString('base64');
  const file = { data, encoding: 'base64', filename: 'seals.csv', 'content-type': 'text/csv' };
  await api.call('POST', folder, { '@type': 'File', id: 'seals.csv', file });
  return `${folder}/seals.csv`;
}

function blocksOn(provider_url: string) {
  const block = (type: string, data: object) => ({ '@type': type, provider_url, ...data });
  const chart = (title: string, data: object) =>
    block('dataChart', { title, value_columns: ['Seals'], label_column: 'Year', ...data });
  return [
    block('dataqueryfilter', { select_field: 'Shore' }),
    block('custom_connected_block', {
      type: 'keyFigure',
      column: 'Seals',
      sources: [{ source: 'The count' }],
    }),
    block('simpleDataConnectedTable', { title: 'Counts', show_header: true, has_pagination: true }),
    chart('Bars', { series_column: 'Shore' }),
    chart('Lines', { chart_type: 'line', series_column: 'Shore' }),
    chart('Shores', { label_column: 'Shore' }),
    chart('Shares', { chart_type: 'pie', label_column: 'Shore' }),
    block('dottedTableChart', {
      row_data: 'Shore',
      column_data: 'Year',
      size_data: 'Seals',
      row_colors: { Westvik: '#c4641b' },
    }),
    { '@type': 'dataTable', file_path: [{ '@id': provider_url }] },
  ];
}

const figure = (page: Page, name: string) => page.getByRole('figure', { name, exact: true });
const bars = (page: Page) => figure(page, 'Bars').locator('.q-chart-bar');

test('one filter drives tables and charts, with and without JavaScript', async ({
  page,
  api,
  browser,
  site,
}) => {
  const path = await api.addPage('Seals by shore', blocksOn(await addSeals(api, 'Seal counts')));
  const asked: string[] = [];
  page.on(
    'request',
    (request) => request.url().includes('@connector-data') && asked.push(request.url()),
  );
  await open(page, path);
  await expect(page.getByRole('button', { name: 'Apply' })).toBeHidden();
  await expect(bars(page)).toHaveCount(14);
  await expect(page.locator('.q-key-figure')).toHaveText('1,600.5 Seals');
  await expectAccessible(page);
  expect(asked).toEqual([]);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);

  const counts = figure(page, 'Counts');
  await counts.getByRole('link', { name: 'Page 3' }).click();
  await expect(counts).toContainText('Rows 11 to 15 of 15');
  await page
    .getByLabel('Shore', { exact: true })
    .and(page.locator('select'))
    .selectOption('North Sound');
  await expect(counts).toContainText('Rows 1 to 5 of 5');
  await expect(bars(page)).toHaveCount(4);
  await expect(page.getByRole('table').last().locator('tbody tr')).toHaveCount(5);
  await figure(page, 'Bars').getByText('Show the numbers').click();
  await expect(figure(page, 'Bars').getByRole('cell')).toHaveText([
    '120',
    '180.5',
    '–',
    '260',
    '310',
  ]);
  await page.goBack();
  await expect(page.getByRole('combobox', { name: 'Shore' })).toHaveValue('');
  await expect(bars(page)).toHaveCount(14);

  const context = await browser.newContext({ javaScriptEnabled: false });
  const plain = await context.newPage();
  await plain.goto(`${site.url}${path}?Year[in]=2020,2024`);
  await expect(bars(plain)).toHaveCount(6);
  await plain.getByRole('combobox', { name: 'Shore' }).selectOption('Westvik');
  await plain.getByRole('button', { name: 'Apply' }).click();
  await expect(bars(plain).locator('title')).toHaveText([
    '2020, Westvik: 30',
    '2024, Westvik: 110',
  ]);
  await expect(figure(plain, 'Counts')).toContainText('Rows 1 to 2 of 2');
  await context.close();
});

test('an editor makes a chart from the columns of a file', async ({ admin: page, api }) => {
  const file = await addSeals(api, 'Seals to chart');
  const path = await api.addPage('A new chart');
  await page.goto(`${path}/edit`);
  await page.getByRole('textbox', { name: 'Title', exact: true }).first().click();
  await page.getByRole('button', { name: 'Add block', exact: true }).click();
  await page.getByRole('dialog').getByText('Chart', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Data source' }).fill(file);
  await page.getByRole('combobox', { name: 'Labels' }).selectOption('Year');
  await page.getByRole('checkbox', { name: 'Seals' }).check();
  await expect(page.locator('.q-chart-bar')).toHaveCount(5);
  await page.getByRole('button', { name: 'Filters' }).click();
  await page.getByRole('button', { name: 'Add Condition' }).click();
  await page.getByRole('combobox', { name: 'Column', exact: true }).selectOption('Year');
  await page.getByRole('combobox', { name: 'Comparison' }).selectOption({ label: 'is at least' });
  await page.getByRole('textbox', { name: 'Value', exact: true }).fill('2023');
  await expect(page.locator('.q-chart-bar')).toHaveCount(2);
  await saveAndLeave(page);
  await expect(page.locator('.q-chart-bar title')).toHaveText([
    '2023, Seals: 450',
    '2024, Seals: 570',
  ]);
});

test('a block without data says why @plone', async ({ api, site, backend }) => {
  const file = await addSeals(api, 'Seals out of reach');
  const chart = { '@type': 'dataChart', label_column: 'Year', value_columns: ['Whales'] };
  const path = await api.addPage('No seals', [
    { ...chart, provider_url: file },
    { '@type': 'simpleDataConnectedTable', provider_url: `${file}-gone` },
  ]);
  const html = await (await fetch(site.url + path)).text();
  expect(html).toContain(
    backend === 'plone'
      ? 'It lacks the @connector-data endpoint.'
      : 'The data has no column “Whales”.',
  );
  expect(html).toContain('The data source does not exist.');
  expect(html).not.toContain('<table');
});

import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/fixtures';
import { save } from './support/forms';
import { manualShot } from './support/manual';

const tables = (page: Page) => page.locator('.block.dataTable');
const column = (table: Locator, number: number) => table.locator(`td:nth-child(${number})`);
const link = (within: Locator, name: string) => within.getByRole('link', { name, exact: true });
const stored = (filename: string, text: string) => ({
  data: Buffer.from(text).toString('base64'),
  encoding: 'base64',
  filename,
  'content-type': 'text/csv',
});

test("an editor makes a table of a spreadsheet's CSV", async ({ admin: page, api }) => {
  const path = await api.addPage('Restored woods');
  const sidebar = page.locator('#sidebar-properties');
  const table = tables(page);
  const openItem = sidebar.getByRole('listitem').filter({ has: page.getByLabel('Show as') });
  await page.goto(`${path}/edit`);
  await page.getByRole('textbox', { name: 'Title', exact: true }).first().click();
  await page.getByRole('button', { name: 'Add block', exact: true }).click();
  await page.getByRole('dialog').getByText('Data table', { exact: true }).click();
  await expect(page.getByRole('button', { name: 'Upload' })).toBeVisible();
  const csv = '\ufeffWood;Restored;Rating\r\nÅsen;45,6;2\r\nBirkdal;100;3\r\nCairn;9,25;1\r\n';
  await page
    .locator('.q-datatable-picker input[type=file]')
    .setInputFiles({ name: 'woods.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await expect(table.locator('th')).toHaveText(['Wood', 'Restored', 'Rating']);
  await expect(table.locator('dd')).toHaveText(['UTF-8', 'Semicolon', '1', 'Comma']);

  await page.getByRole('button', { name: 'List all columns' }).click();
  await sidebar.getByRole('button', { name: 'Restored', exact: true }).click();
  await openItem.getByLabel('Show as').selectOption('Progress');
  await openItem.getByRole('button', { name: 'Blue' }).click();
  await expect(column(table, 2)).toHaveText(['46%', '100%', '9%']);
  await manualShot(page, 'data-table');
  await sidebar.getByRole('button', { name: 'Rating', exact: true }).click();
  await openItem.getByLabel('Show as').selectOption('Stars');
  await openItem.getByLabel('Symbol').fill('♣');
  await sidebar.getByRole('button', { name: 'Move Rating up' }).click();
  await expect(column(table, 2)).toHaveText(['♣♣', '♣♣♣', '♣']);

  await sidebar.getByRole('button', { name: 'Reading the file' }).click();
  await sidebar.getByLabel('Separator').selectOption('Tab');
  await expect(table.getByRole('alert')).toHaveText(
    'The file has no columns named “Wood”, “Rating”, and “Restored”.',
  );
  await expectAccessible(page);
  await sidebar.getByLabel('Separator').selectOption('Detect');
  await expect(table.locator('th')).toHaveCount(3);
  await save(page, path);

  await link(table, 'Restored').press('Enter');
  await expect(column(table, 1)).toHaveText(['Cairn', 'Åsen', 'Birkdal']);
  await expect(link(table, 'Restored')).toBeFocused();
  await expect(table.locator('.q-data-track > *').first()).toHaveCSS('color', 'rgb(59, 130, 196)');
  await table.getByRole('searchbox').fill('asen');
  await page.keyboard.press('Enter');
  await expect(table.locator('td')).toHaveText(['Åsen', '♣♣', '46%']);
  await expect(table.getByRole('status')).toHaveText('1 row, filtered from 3');
  await page.goBack();
  await expect(table.getByRole('searchbox')).toHaveValue('');
  await expect(column(table, 1)).toHaveCount(3);
});

test('visitors sort, filter, page and download each table, also without script @plone', async ({
  page,
  api,
  browser,
  site,
}) => {
  const folder = await api.addPage('Trail files');
  const hidden = await api.addPage('Unpublished trail files', [], { publish: false });
  async function addFile(container: string, id: string, text: string) {
    const file = await api.call('POST', container, { '@type': 'File', id, file: stored(id, text) });
    return [{ '@id': file['@id'] }];
  }
  const rows = Array.from({ length: 60 }, (_, at) => {
    const n = at + 1;
    return `Trail ${n},${n * 1.5},2024-03-${10 + (n % 20)},https://example.org/${n},${n}`;
  });
  const csv = ['Trail,Length,Opened,Map,Cleared', ...rows].join('\n');
  const file_path = await addFile(folder, 'trails.csv', csv);
  const deleted = await addFile(folder, 'deleted.csv', csv);
  const block = (more: object) => ({ '@type': 'dataTable', file_path, page_size: 3, ...more });
  const path = await api.addPage('Trails in tables', [
    block({
      title: 'Trails',
      striped: true,
      columns: [
        { column: 'Trail', renderer: 'link', linkColumn: 'Map' },
        { column: 'Length', renderer: 'textTemplate', textTemplate: '{} km', textAlign: 'right' },
        { column: 'Opened', renderer: 'date' },
        { column: 'Cleared', title: 'Cleared of snow', renderer: 'progress' },
        { column: 'Dropped' },
      ],
    }),
    block({ inverted: true, celled: true, compact: true, columns: [] }),
    block({ basic: true, fixed: true, columns: 'malformed', hide_filter: true }),
    block({ file_path: await addFile(folder, 'scan.csv', '%PDF-1.7') }),
    block({ file_path: await addFile(hidden, 'wages.csv', csv) }),
    block({ file_path: deleted }),
    { '@type': 'fileSummary', file_path },
  ]);
  await api.call('DELETE', `${folder}/deleted.csv`);

  await page.setViewportSize({ width: 360, height: 740 });
  expect(await (await open(page, path)).text()).not.toContain('Trail 4');
  const cells = tables(page).first().locator('tbody tr').first().locator('td');
  await expect(cells).toHaveText(['Trail 1', '1.5 km', 'Mar 11, 2024', '1%']);
  await expect(link(cells, 'Trail 1')).toHaveAttribute('href', 'https://example.org/1');
  await expect(tables(page).getByRole('alert')).toHaveText([/PDF/, /private/, /deleted/]);
  await expect(page.getByText('60 rows of Trail, Length, Opened, Map, Cleared')).toBeVisible();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  const context = await browser.newContext({
    baseURL: site.url,
    javaScriptEnabled: false,
  });
  const plain = await context.newPage();
  const [first, second] = [tables(plain).nth(0), tables(plain).nth(1)];
  await plain.goto(path);
  await link(second, 'Page 2').click();
  await link(first, 'Length').click();
  await expect(first.locator('[aria-sort=ascending]')).toHaveText('Length');
  await link(first, 'Length').click();
  await expect(column(first, 2)).toHaveText(['90 km', '88.5 km', '87 km']);
  await first.getByRole('searchbox').fill('03-11');
  await first.getByRole('button', { name: 'Filter' }).click();
  await expect(column(first, 1)).toHaveText(['Trail 41', 'Trail 21', 'Trail 1']);
  await expect(second.getByRole('status')).toHaveText('Rows 4–6 of 60');
  const address = await link(first, 'Download trails.csv').getAttribute('href');
  expect(await (await context.request.get(address!)).text()).toBe(csv);
  await context.close();
});

import type { Page } from '@playwright/test';
import { paragraph } from './support/api';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  picture,
  test,
} from './support/fixtures';
import { expandForm, field } from './support/forms';
import { manualShot } from './support/manual';
import { interceptOutside } from './support/outside';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const box = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const cell = (page: Page, row: number, column: number) => box(page, `Row ${row}, column ${column}`);
const sidebar = (page: Page) => page.locator('#sidebar-properties');
const tick = (page: Page, label: string) => sidebar(page).getByText(label, { exact: true }).click();
const shown = (content: { blocks: Record<string, object>; blocks_layout: { items: string[] } }) =>
  content.blocks_layout.items.map((id) => content.blocks[id]);

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function edit(page: Page, path: string) {
  await page.goto(`${path}/edit`);
  await box(page, 'Title').first().click();
}

async function addBlock(page: Page, name: string) {
  await button(page, 'Add block').click();
  const chooser = page.getByRole('dialog', { name: 'Add block' });
  await chooser.getByText(name, { exact: true }).last().click();
}

async function checkAtBothWidths(page: Page) {
  const wide = page.viewportSize()!;
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);
  await page.setViewportSize(wide);
}

async function saveAndVisit(page: Page, path: string) {
  await checkAtBothWidths(page);
  await button(page, 'Save').click();
  await expect(page).toHaveURL(path);
  await page.locator('#page-document').waitFor();
  await page.goto('about:blank');
  await page.context().clearCookies();
  const reply = await open(page, path);
  await checkAtBothWidths(page);
  return reply;
}

test('a table is written by keyboard, and visitors sort it', async ({ admin: page, api }) => {
  const path = await api.addPage('Harbours', [paragraph('Depths at low water.')]);
  await edit(page, path);
  await addBlock(page, 'Table');
  await expect(cell(page, 1, 1)).toBeFocused();
  for (const text of ['Harbour', 'Depth', 'Oban']) {
    await page.keyboard.type(text);
    await press(page, 'Tab');
  }
  await page.keyboard.type('0');
  await press(page, 'Escape', 'Tab', 'Enter');
  await expect(cell(page, 3, 2)).toBeFocused();
  await page.keyboard.type('9');
  await press(page, 'ArrowLeft', 'ArrowLeft', 'Control+b');
  await page.keyboard.type('Wick');
  await press(page, 'ArrowUp', 'ArrowRight');
  await expect(cell(page, 2, 2)).toBeFocused();
  await page.keyboard.type('1');
  await press(page, 'ArrowDown', 'ArrowDown');
  await expect(box(page, 'Text')).toBeFocused();
  await press(page, 'ArrowUp');
  await expect(cell(page, 3, 1)).toBeFocused();

  await page.locator('.q-table th').last().click();
  await expect(cell(page, 1, 2)).toBeFocused();
  await button(page, 'Delete column').click();
  await expect(page.locator('.q-table th')).toHaveCount(1);
  await press(page, 'Control+z');
  await expect(page.locator('.q-table th')).toHaveCount(2);
  await button(page, 'Insert column after').click();
  await page.keyboard.type('Coast');
  await tick(page, 'Visitors can sort');
  await tick(page, 'Striped rows');
  await manualShot(page, 'table');
  await saveAndVisit(page, path);

  const { table } = shown(await api.get(path))[1] as { table: { rows: Array<{ cells: [] }> } };
  const off = { hideHeaders: false, compact: false, basic: false, inverted: false };
  const on = { fixed: true, celled: true, striped: true, sortable: true };
  expect(table).toEqual({ ...on, ...off, rows: expect.any(Array) });
  expect(table.rows[0]).toEqual({
    key: expect.any(String),
    cells: ['Harbour', 'Coast', 'Depth'].map((text) => ({
      key: expect.any(String),
      type: 'header',
      value: paragraph(text).value,
    })),
  });
  await expect(page.locator('td strong')).toHaveText('Wick');
  for (const order of [
    ['Wick9', 'Oban10'],
    ['Oban10', 'Wick9'],
  ]) {
    await button(page, 'Sort by Depth').click();
    await expect(page.locator('tbody tr')).toHaveText(order);
  }
  await expect(page.locator('th[aria-sort=descending]')).toHaveText('Depth');

  await page.setViewportSize({ width: 280, height: 600 });
  const scroller = page.getByRole('group', { name: 'Table' });
  await scroller.press('ArrowRight');
  await expect.poll(() => scroller.evaluate((node) => node.scrollLeft)).toBeGreaterThan(0);
});

test('a video waits for a click, and a map comes from its embed code', async ({
  admin: page,
  api,
}) => {
  const outside = await interceptOutside(page);
  const path = await api.addPage('Getting here');
  await edit(page, path);
  await addBlock(page, 'Video');
  await page.keyboard.type('https://example.org/film\n');
  await expect(page.getByText('This address cannot be played')).toBeVisible();
  await manualShot(page.locator('.q-placeholder'), 'video-address');
  await press(page, 'Control+a');
  await page.keyboard.type('youtu.be/abc\n');
  await sidebar(page).locator('#field-title').fill('The ferry');
  await addBlock(page, 'Map');
  await page.keyboard.type('<iframe src="http://maps.example/a">\n');
  await expect(page.getByText('no map address that starts with https://')).toBeVisible();
  await press(page, 'Control+a');
  await page.keyboard.insertText('<iframe src="https://maps.example/a?b=1&amp;c=2"></iframe>');
  await press(page, 'Enter');
  await sidebar(page).locator('#field-title').fill('The pier');
  await saveAndVisit(page, path);

  const map = 'https://maps.example/a?b=1&c=2';
  expect(shown(await api.get(path)).slice(1, 3)).toEqual([
    { '@type': 'video', url: 'https://youtu.be/abc', title: 'The ferry' },
    { '@type': 'maps', url: map, title: 'The pier' },
  ]);
  await expect(page.getByTitle('The pier')).toHaveAttribute('src', map);
  expect(outside.filter((url) => url !== map)).toEqual([]);
  await page.getByRole('button', { name: 'The ferry' }).press('Enter');
  await expect(page.getByTitle('The ferry')).toBeFocused();
  await expect
    .poll(() => outside.filter((url) => url !== map))
    .toEqual(['https://www.youtube-nocookie.com/embed/abc?autoplay=1']);
});

test('HTML runs no script and stays inside its block', async ({ admin: page, api }) => {
  const path = await api.addPage('Notice', [paragraph('After')]);
  await edit(page, path);
  await addBlock(page, 'HTML');
  await expect(box(page, 'HTML code')).toBeFocused();
  const script = "console.error('ran')";
  await page.keyboard.insertText(
    `</div><p onclick="${script}">Closed on <b>Monday</b></p>\n<script>${script}</script><i>Sorry`,
  );
  await page.locator('.q-html-edit').getByRole('button', { name: 'Preview' }).click();
  const clean = '<p>Closed on <b>Monday</b></p>\n<i>Sorry</i>';
  expect(await page.locator('.q-html').innerHTML()).toBe(clean);
  await page.locator('.q-html-edit').getByRole('button', { name: 'Preview' }).click();
  const reply = await saveAndVisit(page, path);
  expect(await reply.text()).toContain(`q-html">${clean}</div>`);
  await expect(page.locator('#page-document > p')).toHaveText('After');
});

test('a table of contents leads to each heading, and a lead image shows', async ({
  admin: page,
  api,
}) => {
  const { buffer } = await picture('pier.png', 900, 300);
  const image = { data: buffer.toString('base64'), encoding: 'base64', filename: 'pier.png' };
  const filler = paragraph('The tide turns twice a day. '.repeat(30));
  const sections = ['Città', 'Wick'].flatMap((name) => [
    paragraph(name, 'h2'),
    paragraph('Tides', 'h3'),
    filler,
  ]);
  const path = await api.addPage('Almanac', sections, {
    '@type': 'News Item',
    image: { ...image, 'content-type': 'image/png' },
    image_caption: 'The pier',
  });
  await edit(page, path);
  await addBlock(page, 'Lead image');
  await expect(page.getByRole('main').getByAltText('The pier')).toBeVisible();
  await addBlock(page, 'Table of contents');
  await sidebar(page).locator('#field-title').fill('On this page');
  await tick(page, 'Numbered');
  await box(page, 'Text').filter({ hasText: 'Città' }).click();
  await page.getByRole('tab', { name: 'Block' }).click();
  await tick(page, 'Write its entry in the table of contents');
  await sidebar(page).locator('#field-entry_text').fill('Town');
  const links = page.getByRole('navigation', { name: 'On this page' }).locator('ol a');
  await expect(links).toHaveText(['Town', 'Tides', 'Wick', 'Tides']);
  await saveAndVisit(page, path);

  await expect(page.getByAltText('The pier')).toHaveAttribute('srcset', /400w/);
  for (const [index, heading] of ['Città', 'Tides', 'Wick', 'Tides'].entries()) {
    await links.nth(index).click();
    await expect(page.locator(':target')).toHaveText(heading);
    await expect(page.locator(':target')).toBeInViewport();
  }
  await expect(page.locator('h2#wick + h3:target')).toHaveId('tides-1');

  const menu = { '@type': 'toc', variation: 'horizontalMenu', sticky: true, levels: ['h2'] };
  await open(page, await api.addPage('Menu', [menu, ...sections, filler, filler]));
  await checkAtBothWidths(page);
  const nav = page.getByRole('navigation', { name: 'Table of contents' });
  await expect(nav.getByRole('link')).toHaveText(['Città', 'Wick']);
  await nav.getByRole('link').last().click();
  await expect(page.locator('h1')).not.toBeInViewport();
  await expect(nav).toBeInViewport();
});

test('a lead image is offered on a new News Item, and shows a picture before it is saved', async ({
  admin: page,
}) => {
  await page.goto('/add?type=News Item');
  await box(page, 'Title').first().fill('Launch');
  await addBlock(page, 'Lead image');
  await expect(page.getByText('lead image shows here')).toBeVisible();
  await expandForm(page);
  await field(page, 'image').setInputFiles(await picture());
  const image = page.locator('.leadimage img');
  await expect(image).toHaveJSProperty('naturalWidth', 900);
  await button(page, 'Save').click();
  await expect(image).toHaveAttribute('src', /^\/launch\/@@images\//);
});

test('typing in a cell keeps its headings, and the saved table shows with its page', async ({
  admin: page,
  api,
}) => {
  const value = (text: string) => [...paragraph('Oban', 'h2').value, ...paragraph(text).value];
  const table = (text: string) => ({
    '@type': 'slateTable',
    table: { rows: [{ key: 'r', cells: [{ key: 'c', type: 'header', value: value(text) }] }] },
  });
  const path = await api.addPage('Piers', [table('North')]);
  await edit(page, path);
  await press(page, 'ArrowDown');
  await expect(cell(page, 1, 1)).toBeFocused();
  await page.keyboard.type(' pier');
  await button(page, 'Save').click();
  await page.locator('#page-document').waitFor();
  expect(await page.locator('#page-document .q-table').count()).toBe(1);
  expect(shown(await api.get(path))[1]).toEqual(table('North pier'));
});

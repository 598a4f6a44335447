import type { Locator, Page } from '@playwright/test';
import { blocksFrom, paragraph } from './support/api';
import { dragOver, dragToPoint, grab } from './support/dragging';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './support/fixtures';
import { manualShot } from './support/manual';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const texts = (within: Page | Locator) =>
  within.getByRole('textbox', { name: 'Text', exact: true });
const text = (page: Page, words: string) => texts(page).filter({ hasText: words }).first();
const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const selected = (page: Page) => page.locator('.q-block-among');
const lines = (...words: string[]) => words.map((one) => paragraph(one));
const box = (type: string, ...words: string[]) => ({
  '@type': type,
  ...blocksFrom(lines(...words)),
});

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function pointAt(page: Page, target: Locator, down = 0.5, below = 0) {
  const { x, y, width, height } = (await target.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height * down + below, { steps: 4 });
}

test('several blocks are selected, moved, duplicated and deleted by keyboard', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage('Keys', [
    ...lines('one', 'two'),
    box('box', 'inner'),
    ...lines('end'),
  ]);
  await page.goto(`${path}/edit`);
  await text(page, 'one').click();
  await press(page, 'End', 'Shift+ArrowDown', 'Shift+ArrowDown');
  await expect(selected(page)).toHaveCount(3);
  await press(page, 'Shift+ArrowUp', 'Control+Shift+ArrowDown');
  await expect(texts(group(page, 'Box'))).toHaveText(['one', 'two', 'inner']);
  await expect(page.getByText('2 blocks moved to position 1 of 3 in “Box”.')).toBeAttached();
  await expectAccessible(page);
  await press(page, 'Control+Shift+ArrowDown', 'Control+Shift+ArrowDown', 'Control+d');
  await expect(texts(page)).toHaveText(['inner', 'one', 'two', 'one', 'two', 'end']);
  await expect(texts(group(page, 'Box'))).toHaveText(['inner']);
  await press(page, 'Delete');
  await expect(texts(page)).toHaveText(['inner', 'one', 'two', 'end']);
  await press(page, 'Control+z');
  await expect(selected(page)).toHaveText(['one', 'two']);

  await text(page, 'end').click();
  await press(page, 'End', '!', 'Control+Shift+ArrowUp', '?');
  await expect(texts(page)).toHaveText(['inner', 'one', 'two', 'one', 'end!?', 'two']);
  await press(page, 'Control+a');
  await expect(selected(page)).toHaveCount(0);
  await press(page, 'Control+a');
  await expect(selected(page)).toHaveCount(7);
  await press(page, 'Backspace');
  await expect(texts(page)).toHaveCount(0);
  await press(page, ...Array(8).fill('Control+z'));
  await expect(texts(page)).toHaveText(['one', 'two', 'inner', 'end']);
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('the mouse selects, drags and inserts anywhere', async ({ admin: page, api }) => {
  const more = Array.from({ length: 40 }, (_, index) => `Line ${index}`);
  const path = await api.addPage('Tides', [
    ...lines('Ebb', 'Flood'),
    box('box', 'Slack water'),
    ...lines(...more),
  ]);
  await page.goto(`${path}/edit`);
  await text(page, 'Ebb').click();
  await text(page, 'Slack').click({ modifiers: ['Shift'] });
  await expect(selected(page)).toHaveCount(3);
  await pointAt(page, text(page, 'Flood'));
  await page.mouse.down();
  await pointAt(page, text(page, 'Ebb'));
  await page.mouse.up();
  await expect(selected(page)).toHaveText(['Ebb', 'Flood']);

  await grab(page);
  await dragOver(page, text(page, 'Slack'), 0.5, 0.8);
  await expect(page.locator('.q-drop-line')).toBeVisible();
  await manualShot(page, 'blocks-drag');
  await page.mouse.up();
  await expect(texts(group(page, 'Box'))).toHaveText(['Slack water', 'Ebb', 'Flood']);

  await pointAt(page, group(page, 'Title'), 0, -3);
  await button(page, 'Add block here').click();
  await page.keyboard.type('pair\n');
  await expect(page.locator('[data-block]').first()).toHaveAccessibleName('Pair');
  await pointAt(page, text(page, 'Slack'), 1, 6);
  await button(page, 'Add block here').click();
  await button(page, 'Text').click();
  await page.keyboard.type('Neap');
  await expect(texts(group(page, 'Box'))).toHaveText(['Slack water', 'Neap', 'Ebb', 'Flood']);

  await grab(page);
  await dragToPoint(page, 400, page.viewportSize()!.height - 10);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(300);
  await dragToPoint(page, 400, 400);
  await page.mouse.up();
  await expect(text(page, 'Neap')).toBeFocused();
  await button(page, 'Save').click();
  await page.waitForURL(`**${path}`);
  const { blocks, blocks_layout } = await api.get(path);
  const order = blocks_layout.items.map((id: string) => blocks[id].plaintext);
  expect(order.indexOf('Neap')).toBeGreaterThan(order.indexOf('Line 3'));
});

test('rules hold on each route, and say why', async ({ admin: page, api }) => {
  const path = await api.addPage('Rules', [
    { ...paragraph('kept'), required: true },
    { '@type': 'pullQuote', text: 'Quoted' },
    box('notesBox', 'note'),
    box('pairBox', 'left', 'right'),
    { ...paragraph('footer'), fixed: true, disableNewBlocks: true },
  ]);
  await page.goto(`${path}/edit`);
  await text(page, 'kept').click();
  await press(page, 'Escape', 'Delete');
  await expect(page.getByText('This page needs its “Text” block.')).toBeVisible();
  await group(page, 'Title').click();
  await press(page, 'Control+d');
  await expect(page.getByText('A “Title” block cannot be added here')).toBeVisible();
  await group(page, 'Pull quote').click();
  await grab(page);
  await dragOver(page, text(page, 'note'));
  await expect(page.locator('.q-gap-refused')).toBeVisible();
  await page.mouse.up();
  await expect(page.getByText('“Notes only” does not take a “Pull quote” block.')).toBeVisible();
  await text(page, 'note').click();
  await button(page, 'Add block').click();
  await expect(page.getByRole('dialog').locator('section button')).toHaveText(['Text']);
  await press(page, 'Escape');
  for (const full of ['right', 'footer']) {
    await text(page, full).click();
    await expect(button(page, 'Add block')).toHaveCount(0);
  }
  await press(page, 'Control+Shift+ArrowUp');
  await expect(page.getByText('The “Text” block is fixed in its place.')).toBeVisible();
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('outline, palette and preview, wide and narrow', async ({ admin: page, api }, info) => {
  const shot = (name: string) => page.screenshot({ path: info.outputPath(`${name}.png`) });
  const path = await api.addPage('Shore birds', [
    paragraph('Waders', 'h2'),
    box('box', 'Curlews feed at low tide.', 'Knots fly in flocks.'),
  ]);
  await page.goto(`${path}/edit`);
  await button(page, 'Outline').click();
  const rows = page.getByRole('treeitem');
  await expect(rows.last()).toHaveAttribute('aria-level', '2');
  await press(page, 'End', 'Enter');
  await expect(text(page, 'Knots')).toBeFocused();
  await page.keyboard.type('Red ');
  await expect(rows.last()).toHaveText('Red Knots fly in flocks.');
  await expectAccessible(page);
  await manualShot(page, 'blocks-outline');

  await press(page, 'Control+k');
  await expectAccessible(page);
  await shot('palette');
  await page.keyboard.type('dupl\n');
  await expect(rows).toHaveCount(6);
  await press(page, 'Control+k');
  await page.keyboard.type('add quote\n');
  await expect(rows.last()).toHaveText('Pull quote');

  await button(page, 'Preview').click();
  const article = page.frameLocator('iframe[title=Preview]').getByRole('article');
  const isNarrow = () => article.evaluate(() => matchMedia('(max-width: 30rem)').matches);
  await expect(article).toContainText('Red Knots');
  await expect(article.getByRole('heading', { level: 1 })).toHaveCSS('font-size', /^32\./);
  expect(await isNarrow()).toBe(true);
  await expectAccessible(page);
  await shot('preview');
  await button(page, 'Tablet').click();
  await expect.poll(isNarrow).toBe(false);
  await press(page, 'Escape');

  await button(page, 'Settings').click();
  await page.setViewportSize({ width: 360, height: 640 });
  await shot('narrow-outline');
  await rows.filter({ hasText: 'Curlews' }).click();
  await expect(rows).toHaveCount(0);
  await expect(text(page, 'Curlews')).toBeFocused();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await shot('narrow');
  await button(page, 'Commands').click();
  await page.getByRole('option', { name: 'Preview' }).click();
  await expect(article).toContainText('Curlews');
  await shot('narrow-preview');
});

import type { Page } from '@playwright/test';
import { blocksFrom, paragraph } from './support/api';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  picture,
  test,
} from './support/fixtures';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const title = (page: Page) => page.getByRole('textbox', { name: 'Title', exact: true });
const texts = (page: Page) => page.getByRole('textbox', { name: 'Text', exact: true });
const shown = (content: { blocks: Record<string, object>; blocks_layout: { items: string[] } }) =>
  content.blocks_layout.items.map((id) => content.blocks[id]);

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function addBlock(page: Page, name: string) {
  await button(page, 'Add block').click();
  await page
    .getByRole('dialog', { name: 'Add block' })
    .getByRole('button', { name, exact: true })
    .click();
}

async function save(page: Page) {
  await button(page, 'Save').click();
  await page.waitForURL((url) => !/\/(add|edit)$/.test(url.pathname));
  return new URL(page.url()).pathname;
}

test('a page is written by keyboard', async ({ admin: page, api }) => {
  await page.goto('/add?type=Document');
  await expect(title(page)).toBeFocused();
  await page.keyboard.type('Tide tables\nHigh ');
  await press(page, 'Control+b');
  await page.keyboard.type('water\nLow');
  await press(page, 'Shift+Enter');
  await page.keyboard.type('tide');
  await expectAccessible(page);
  const stored = await api.get(await save(page));
  const strong = { type: 'strong', children: [{ text: 'water' }] };
  expect(stored.title).toBe('Tide tables');
  expect(shown(stored)).toEqual([
    { '@type': 'title' },
    {
      '@type': 'slate',
      plaintext: 'High water ',
      value: [{ type: 'p', children: [{ text: 'High ' }, strong, { text: '' }] }],
    },
    paragraph('Low\ntide'),
  ]);
});

test('Enter splits, Backspace and Delete join, and arrows cross blocks', async ({
  admin: page,
  api,
}) => {
  await page.goto(`${await api.addPage('Keys', [paragraph('onetwo'), paragraph('three')])}/edit`);
  await texts(page).first().click();
  await press(page, 'Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter', '1');
  await expect(texts(page)).toHaveText(['one', '1two', 'three']);
  await press(page, 'Home', 'Backspace', '2', 'End', 'Delete', '3');
  await expect(texts(page)).toHaveText(['one21two3three']);
  await press(page, 'ArrowUp', '4', 'ArrowDown', '5');
  await expect(title(page)).toHaveValue('Keys4');
  await expect(texts(page)).toHaveText(['5one21two3three']);
});

test('one history covers text, structure and the sidebar', async ({ admin: page, api }) => {
  await page.goto(`${await api.addPage('History', [paragraph('a'), paragraph('b')])}/edit`);
  const summary = page.getByRole('textbox', { name: 'Summary' });
  await texts(page).first().click();
  await page.keyboard.type('xyz');
  await button(page, 'Move down').click();
  await summary.fill('Short');
  await button(page, 'Delete block').click();
  await expect(texts(page)).toHaveText(['b']);
  await button(page, 'Undo').click();
  await expect(texts(page)).toHaveText(['b', 'axyz']);
  await press(page, 'Control+z');
  await expect(summary).toHaveValue('');
  await press(page, 'Control+z', 'Control+z');
  await expect(texts(page)).toHaveText(['a', 'b']);
  await expect(button(page, 'Undo')).toBeDisabled();
  await press(page, 'Control+Shift+z', '!');
  await expect(texts(page)).toHaveText(['axyz!', 'b']);
});

test('saving sends only what changed and keeps unknown blocks @plone', async ({
  admin: page,
  api,
}) => {
  const older = {
    '@type': 'slate',
    value: [{ type: 'p', children: [{ type: 'b', children: [{ text: 'old' }] }] }],
  };
  const path = await api.addPage('Kept', [
    { '@type': 'mystery', keep: [1] },
    older,
    paragraph('new'),
  ]);
  const before = await api.get(path);
  await page.goto(`${path}/edit`);
  await expect(page.getByText('no block of the type “mystery”')).toBeVisible();
  await texts(page).first().click();
  await texts(page).last().click();
  await page.keyboard.type('er');
  const patch = page.waitForRequest((request) => request.method() === 'PATCH');
  await save(page);
  const { revision, ...changes } = (await patch).postDataJSON();
  expect([revision, Object.keys(changes)]).toEqual([before.revision, ['blocks']]);
  expect(shown(await api.get(path))).toEqual([...shown(before).slice(0, -1), paragraph('newer')]);
});

test('the chooser works by keyboard, and an image is uploaded into the page @plone', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage('Pictures', [paragraph('Look')]);
  await page.goto(`${path}/edit`);
  await texts(page).click();
  await press(page, 'Tab', 'Enter');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await expect(button(page, 'Title')).toHaveCount(0);
  await expectAccessible(page);
  await page.keyboard.type('ima\n');
  const input = page.locator('.q-canvas input[type=file]');
  await input.setInputFiles({
    name: 'notes.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('x'),
  });
  await expect(page.getByText('“notes.txt” is not an image.')).toBeVisible();
  await expectAccessible(page);
  await input.setInputFiles(await picture());
  const image = page.getByRole('img', { name: 'harbour.png' });
  await expect(image).toHaveAttribute('width', '900');
  await expect(image).not.toHaveJSProperty('naturalWidth', 0);
  await page.getByRole('textbox', { name: 'Alt text' }).fill('A harbour');
  await button(page, 'Replace image').click();
  await button(page, 'Choose from the site').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /harbour/ })
    .click();
  await page.getByRole('textbox', { name: 'Alt text' }).fill('The harbour');
  await save(page);
  expect(shown(await api.get(path)).at(-1)).toMatchObject({
    alt: 'The harbour',
    url: expect.stringContaining(`${path}/harbour`),
  });
});

test('a block whose widget writes its own default is undone in one step', async ({
  admin: page,
  api,
}) => {
  await page.goto(`${await api.addPage('Buttons', [paragraph('Press')])}/edit`);
  await texts(page).click();
  await addBlock(page, 'Button');
  await page.locator('#sidebar-properties #field-title').pressSequentially('Book now');
  await expect(button(page, 'Book now')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(button(page, 'Button text')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(button(page, 'Button text')).toHaveCount(0);
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a missing title leads to the field, and a failed save keeps everything', async ({
  admin: page,
}) => {
  await page.goto('/add?type=Document');
  await texts(page).click();
  await page.keyboard.type('Precious');
  await button(page, 'Save').click();
  await expect(title(page)).toBeFocused();
  await page.keyboard.type('Offline');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.context().setOffline(true);
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toHaveText(/Not saved\. (?!Title)\w+/);
  await page.context().setOffline(false);
  await save(page);
  await expect(page.getByText('Precious')).toBeVisible();
});

test('Cancel asks only when there are unsaved changes', async ({ admin: page, api }) => {
  const path = await api.addPage('Cancelled', [paragraph('Same')]);
  await page.goto(`${path}/edit`);
  await texts(page).click();
  await button(page, 'Cancel').click();
  await expect(page).toHaveURL(path);
  await page.goto(`${path}/edit`);
  await title(page).fill('Other');
  await button(page, 'Cancel').click();
  await button(page, 'Keep editing').click();
  await expect(title(page)).toHaveValue('Other');
  await button(page, 'Cancel').click();
  await button(page, 'Discard').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Cancelled');
});

test('text far off screen becomes editable as it comes near', async ({ admin: page, api }) => {
  const lines = Array.from({ length: 200 }, (_, index) => paragraph(`Line ${index}.`));
  await page.goto(`${await api.addPage('Long', [], blocksFrom(lines))}/edit`);
  await expect(texts(page).first()).toHaveText('Line 0.');
  expect(await texts(page).count()).toBeLessThan(50);
  await page.getByText('Line 199.').evaluate((line) => line.scrollIntoView());
  await expect(texts(page).last()).toHaveText('Line 199.');
});

test('a type without blocks gets a plain form', async ({ admin: page, api }) => {
  await page.goto('/add?type=Link');
  await page.locator('#field-title').fill('Elsewhere');
  await page.locator('#field-remoteUrl').fill('https://example.org/');
  await expectAccessible(page);
  expect(await api.get(await save(page))).toMatchObject({ remoteUrl: 'https://example.org/' });
});

test('the editor and its sidebar work at 360 px', async ({ admin: page, api }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  const path = await api.addPage('Narrow', [paragraph('Small')]);
  await page.goto(`${path}/edit`);
  await texts(page).click();
  await addBlock(page, 'Image');
  await page.getByRole('textbox', { name: 'Image address' }).fill('/favicon.svg');
  await expectNoSidewaysScroll(page);
  await press(page, 'Enter');
  await button(page, 'Settings').click();
  await page.getByRole('textbox', { name: 'Alt text' }).fill('Logo');
  await expectAccessible(page);
  await save(page);
  expect(shown(await api.get(path)).at(-1)).toMatchObject({ '@type': 'image', alt: 'Logo' });
});

import type { Page } from '@playwright/test';
import { paragraph } from './support/api';
import { expect, expectAccessible, expectNoSidewaysScroll, test } from './support/fixtures';
import { manualShot } from './support/manual';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const title = (page: Page) => page.getByRole('textbox', { name: 'Title', exact: true });
const texts = (page: Page) => page.getByRole('textbox', { name: 'Text', exact: true });
const toolbar = (page: Page) => page.getByRole('toolbar', { name: 'Formatting' });
const selected = (page: Page) => page.evaluate(() => String(getSelection()));
const el = (type: string, ...children: Array<string | object>) => ({
  type,
  children: children.map((child) => (typeof child === 'string' ? { text: child } : child)),
});
const link = (text: string, data: object) => ({ ...el('link', text), data });
const block = (node: object) => ({ '@type': 'slate', value: [node] });

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Saves, and gives the values that were sent for the text blocks. */
async function savedText(page: Page) {
  const request = page.waitForRequest(
    (one) => one.method() === 'PATCH' && !one.url().endsWith('@lock'),
  );
  await button(page, 'Save').click();
  const { blocks, blocks_layout: layout } = (await request).postDataJSON();
  await page.waitForURL((url) => !url.pathname.endsWith('/edit'));
  const ids: string[] = layout?.items ?? Object.keys(blocks);
  return ids.flatMap((id) => blocks[id].value ?? []);
}

test('undoing bold keeps the selection, and further undos do nothing', async ({
  admin: page,
  api,
}) => {
  await page.goto(`${await api.addPage('Bold', [paragraph('calm sea')])}/edit`);
  await texts(page).click();
  await press(page, 'End', 'Control+Shift+ArrowLeft', 'Control+b');
  await expect(texts(page).locator('strong')).toHaveText('sea');
  await press(page, 'Control+z', 'Control+z');
  await expect(texts(page).locator('strong')).toHaveCount(0);
  await expect(texts(page)).toHaveText('calm sea');
  expect(await selected(page)).toBe('sea');
  await button(page, 'Italic').click();
  await expect(texts(page).locator('em')).toHaveText('sea');
});

test('Backspace takes one character at a time through a link, and joins a list', async ({
  admin: page,
  api,
}) => {
  const list = el('ul', el('li', 'one'), el('li', 'two'));
  const linked = el('p', 'ab', link('cd', { url: 'https://example.org' }), 'e');
  await page.goto(`${await api.addPage('Back', [block(list), block(linked)])}/edit`);
  await texts(page).last().click();
  for (const left of ['abcd', 'abc', 'ab', 'a']) {
    await press(page, 'Backspace');
    await expect(texts(page).last()).toHaveText(new RegExp(`^${left}\\W*$`));
  }
  await press(page, 'Home', 'Backspace', '+');
  await expect(texts(page)).toHaveCount(1);
  await expect(texts(page).locator('li')).toHaveText(['one', 'two+a']);
});

test('an input method composes text, and its Enter only confirms', async ({ admin: page }) => {
  await page.goto('/add?type=Document');
  const devtools = await page.context().newCDPSession(page);
  async function compose() {
    await devtools.send('Input.imeSetComposition', {
      text: 'うみ',
      selectionStart: 2,
      selectionEnd: 2,
    });
    await devtools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await devtools.send('Input.insertText', { text: '海' });
  }
  for (const field of [title(page), texts(page)]) {
    await field.click();
    await compose();
    await expect(field).toBeFocused();
  }
  await expect(title(page)).toHaveValue('海');
  await expect(texts(page)).toHaveText(['海']);

  await page.keyboard.type('\n- **a**');
  await compose();
  await expect(texts(page).locator('li')).toHaveText(['a海']);
  await expect(texts(page).locator('strong')).toHaveText('a');
  await page.keyboard.type('\n/');
  await expect(page.getByRole('listbox')).toBeVisible();
  await compose();
  await expect(texts(page).locator('li')).toHaveText(['a海', '/海']);
});

test('Markdown, shortcuts and Tab write a page', async ({ admin: page, api }) => {
  await page.goto(`${await api.addPage('Tides', [paragraph('')])}/edit`);
  await texts(page).click();
  await page.keyboard.type('## ');
  await expect(texts(page).locator('h2')).toBeVisible();
  await press(page, 'Control+z');
  await expect(texts(page).locator('p')).toHaveText('## ');
  await press(page, 'Control+y');
  await page.keyboard.type('Today\nA **high** tide, see www.example.org now\n1. Ebb\nLow');
  await press(page, 'Tab', 'Control+Shift+Digit8', 'Enter', 'Shift+Tab');
  await page.keyboard.type('Flood');
  await expectAccessible(page);
  await press(page, 'Shift+Tab');
  await expect(texts(page).last()).not.toBeFocused();
  await texts(page).getByText('Flood').click();
  await press(page, 'End', 'Enter', 'Enter', 'Control+Shift+Digit9');
  await page.keyboard.type('Wait\n! Mind the `mud`');
  const address = link('www.example.org', { url: 'https://www.example.org' });
  expect(await savedText(page)).toEqual([
    el('h2', 'Today'),
    el('p', 'A ', el('strong', 'high'), ' tide, see ', address, ' now'),
    el('ol', el('li', 'Ebb'), el('ul', el('li', 'Low')), el('li', 'Flood')),
    el('blockquote', 'Wait'),
    el('callout', 'Mind the ', el('code', 'mud'), ''),
  ]);
  await expect(page.locator('main ol > li > ul > li')).toHaveText('Low');
});

test('the toolbar works by keyboard and stays in a narrow viewport', async ({
  admin: page,
  api,
}, info) => {
  const text = 'The harbour dries at low water, so plan to arrive within two hours of high tide';
  await page.goto(
    `${await api.addPage('Arriving by sea', [paragraph('When to come', 'h2'), paragraph(text)])}/edit`,
  );
  await texts(page).last().click();
  await press(page, 'Control+End', 'Control+Shift+ArrowLeft');
  await expect(toolbar(page)).toBeVisible();
  await press(page, 'Tab');
  await expect(button(page, 'Bold')).toBeFocused();
  await press(page, 'ArrowRight', 'Enter');
  await expect(texts(page).locator('em')).toHaveText('tide');
  await expect(texts(page).last()).toBeFocused();
  await expect(button(page, 'Italic')).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(page);
  await manualShot(page, 'text-toolbar');

  await page.setViewportSize({ width: 360, height: 640 });
  await page.getByRole('button', { name: 'Settings', expanded: true }).first().click();
  await texts(page).locator('em').dblclick();
  await button(page, 'Subscript').click();
  await button(page, 'Superscript').click();
  await expect(texts(page).locator('sub, sup')).toHaveCount(1);
  for (const one of await toolbar(page).getByRole('button').all()) {
    await expect(one).toBeInViewport({ ratio: 1 });
  }
  await expectNoSidewaysScroll(page);
  await page.screenshot({ path: info.outputPath('narrow.png') });

  await press(page, 'End', 'Alt+F10');
  await expect(button(page, 'Bold')).toBeFocused();
  await press(page, 'Escape');
  await expect(toolbar(page)).toBeHidden();
  await press(page, 'Alt+F10');
  await expect(button(page, 'Bold')).toBeFocused();
  await press(page, 'End', 'Enter', '!');
  await expect(texts(page).locator('.callout')).toHaveText(`${text}!`);
});

test('links are added, found, browsed for, changed and removed', async ({
  admin: page,
  api,
}, info) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const target = await api.addPage('Lighthouse keepers', []);
  await page.goto(`${await api.addPage('Links', [paragraph('one two')])}/edit`);
  const address = page.getByRole('textbox', { name: /^Address, email/ });
  const anchor = texts(page).locator('a');
  await texts(page).click();
  await press(page, 'End', 'Control+k');
  await expect(page.getByRole('dialog', { name: /command/i })).toBeVisible();
  await press(page, 'Escape');
  await expect(texts(page)).toBeFocused();

  await press(page, 'Control+Shift+ArrowLeft', 'Control+k');
  await expect(address).toBeFocused();
  await address.fill('javascript:alert(1)');
  await press(page, 'Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('would run a script');
  await press(page, 'Escape');
  expect(await selected(page)).toBe('two');
  await press(page, 'Control+k');
  await address.fill('Lighthouse keep');
  await expect(page.getByRole('button', { name: /^Lighthouse keepers/ })).toBeVisible();
  await expectAccessible(page);
  await page.screenshot({ path: info.outputPath('search.png') });
  await press(page, 'ArrowDown', 'Enter', '!');
  await expect(anchor).toHaveAttribute('href', target);
  await expect(anchor).toHaveText('two');

  await anchor.click();
  await expect(toolbar(page)).toContainText(target);
  await page.screenshot({ path: info.outputPath('bubble.png') });
  await press(page, 'Control+k');
  await expect(address).toHaveValue(target);
  await page.screenshot({ path: info.outputPath('edit.png') });
  await page.keyboard.type('keeper@example.org\n');
  await expect(anchor).toHaveAttribute('href', 'mailto:keeper@example.org');
  await button(page, 'Remove link').click();
  await expect(anchor).toHaveCount(0);

  await press(page, 'Home', 'Shift+ArrowRight');
  await button(page, 'Link').click();
  await page.getByRole('checkbox', { name: 'Open in a new tab' }).check();
  await button(page, 'Browse').click();
  await page.getByRole('searchbox').last().fill('Lighthouse keep');
  await page
    .getByRole('button', { name: /^(Select )?Lighthouse keepers/ })
    .first()
    .click();
  await expect(texts(page)).toBeFocused();
  expect(await savedText(page)).toEqual([
    el('p', '', link('o', { url: target, target: '_blank' }), 'ne two!'),
  ]);
});

test('the slash menu gives formats and the blocks that may be added', async ({
  admin: page,
  api,
}) => {
  await page.goto(`${await api.addPage('Arriving by sea', [paragraph('')])}/edit`);
  const options = page.getByRole('listbox', { name: 'Formats and blocks' }).getByRole('option');
  await texts(page).click();
  await page.keyboard.type('/');
  await expect(options.filter({ hasText: /^Description$/ })).toHaveCount(1);
  await expect(options.filter({ hasText: /^Title$/ })).toHaveCount(0);
  await expectAccessible(page);
  await manualShot(page, 'text-slash-menu');
  await page.keyboard.type('head');
  await press(page, 'ArrowDown', 'Enter');
  await page.keyboard.type('Moorings\n/quo');
  await expect(texts(page).locator('h3')).toHaveText('Moorings');
  await press(page, 'Escape');
  await expect(options).toHaveCount(0);
  await page.keyboard.type('\n/nothing\n/image\n');
  await expect(page.getByRole('group', { name: 'Image', exact: true })).toBeVisible();
  await expect(texts(page)).toHaveText(['Moorings', '/quo', '/nothing']);
  await button(page, 'Undo').click();
  await expect(texts(page).last()).toHaveText('/image');
});

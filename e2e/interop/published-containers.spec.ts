import type { Locator, Page } from '@playwright/test';
import { paragraph } from '../support/api';
import { dragOver, dragTo, grab } from '../support/dragging';
import { expect, expectNoSidewaysScroll, open, picture } from '../support/fixtures';
import { publishedTest as test } from '../support/published';
import { button, saveAndLeave, texts } from '../support/saving';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const lines = (within: Locator) => within.getByRole('textbox', { name: 'Text', exact: true });
const settings = (page: Page) => page.locator('#sidebar-properties');
const box = async (element: Locator) => (await element.boundingBox())!;

/** Opens a page of one paragraph, and adds a block of the type below it. */
async function addContainer(page: Page, path: string, title: string, type: string) {
  await page.goto(`${path}/edit`);
  await texts(page).click();
  await button(page, 'Add block').click();
  await page.getByRole('dialog').getByRole('button', { name: title, exact: true }).last().click();
  return page.locator(`.block-editor-${type}`);
}

/** Adds a picture below the line that has the caret. */
async function addImage(page: Page, container: Locator) {
  await page.keyboard.type('\n/image\n');
  await container.locator('input[type=file]').setInputFiles(await picture('reeds.png', 900, 300));
  await expect(container.locator('img')).toBeVisible();
  await settings(page).getByLabel('Alt text').fill('Reeds');
  await expect(settings(page).locator('> *')).toHaveCount(1);
}

async function drag(page: Page, handle: Locator, target: Locator, down: number) {
  await grab(page, handle);
  await dragOver(page, target, 0.5, down);
  await expect(page.locator('.q-drop-line, [data-drop-side]')).toBeAttached();
  await page.mouse.up();
}

/** Saves, checks what the server sends, and leaves the page open as a visitor has it. */
async function saveAndVisit(page: Page, path: string, words: string[]) {
  await saveAndLeave(page);
  await page.goto(`${path}/edit`);
  for (const text of words)
    await expect(page.locator('[contenteditable=true]', { hasText: text })).toBeAttached();
  await expect(page.getByRole('main').getByAltText('Reeds')).toBeAttached();
  await page.context().clearCookies();
  const html = await (await open(page, path)).text();
  const markup = html.slice(html.indexOf('<main'), html.indexOf('</main>'));
  for (const text of [...words, 'alt="Reeds"']) expect(markup).toContain(text);
}

async function expectFitsPhone(page: Page) {
  await page.setViewportSize({ width: 360, height: 800 });
  await expect(() => expectNoSidewaysScroll(page)).toPass({ timeout: 10_000 });
}

test('an accordion is filled, reordered and read', async ({ admin: page, api }) => {
  const path = await api.addPage('Accordion of the marsh', [paragraph('Questions')]);
  const accordion = await addContainer(page, path, 'Accordion', 'accordion');
  const titles = accordion.getByPlaceholder('Enter Title');
  await titles.first().fill('When');
  const arrows = accordion.locator('.accordion-title > svg');
  await arrows.first().click();
  await lines(accordion).first().click();
  // Emptying a panel must not cost it its title.
  await page.keyboard.press('Escape');
  await page.keyboard.press('Delete');
  await page.keyboard.type('At dawn\nOr dusk');
  await page.keyboard.press('Home');
  await page.keyboard.press('Backspace');
  await expect(lines(accordion)).toHaveText(['At dawnOr dusk']);
  await page.keyboard.press('Control+z');
  await expect(lines(accordion)).toHaveText(['At dawn', 'Or dusk']);
  await page.keyboard.press('End');
  await addImage(page, accordion);

  await titles.nth(1).fill('Where');
  await arrows.nth(1).click();
  await lines(accordion).nth(2).click();
  await page.keyboard.type('North hide');
  await page.keyboard.press('ArrowUp');
  await expect(accordion.getByRole('group', { name: 'Image' })).toBeFocused();
  await page.keyboard.press('Escape');
  const panels = settings(page).locator('.panel-item');
  await expect(panels).toHaveText(['When', 'Where', 'Panel 3']);
  await settings(page)
    .getByRole('button', { name: /^Move item 3/ })
    .press('ArrowUp');
  await expect(panels).toHaveText(['When', 'Panel 2', 'Where']);
  await drag(page, panels.nth(2).locator('.handle'), panels.nth(1), 0.5);
  await expect(panels).toHaveText(['When', 'Where', 'Panel 3']);

  await saveAndVisit(page, path, ['At dawn', 'Or dusk']);
  await page.getByRole('button', { name: 'When' }).click();
  await expect(page.getByAltText('Reeds')).toBeVisible();
  await expect(page.getByText('North hide')).toBeHidden();
  await page.getByRole('button', { name: 'Where' }).click();
  await expect(page.getByText('North hide')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Where' })).toHaveCSS('display', 'flex');
  await expectFitsPhone(page);
});

test('columns are filled, and blocks move among them', async ({ admin: page, api }) => {
  const path = await api.addPage('Columns of the marsh', [paragraph('Outside')]);
  const columns = await addContainer(page, path, 'Columns', 'columnsBlock');
  await columns.getByText('50 / 50').click();
  const [left, right] = [0, 1].map((at) => columns.locator('.block-column').nth(at));
  await lines(left).click();
  await page.keyboard.type('Bitterns\nHerons');
  await page.keyboard.press('Control+Shift+ArrowDown');
  await expect(lines(right)).toHaveText(['Herons', /^\W*(Type.*)?$/]);
  await lines(right).last().click();
  await right.locator('.column-block-add-button').click();
  await page.keyboard.type('image\n');
  await right.locator('input[type=file]').setInputFiles(await picture('reeds.png', 900, 300));
  await expect(right.locator('img')).toBeVisible();
  await settings(page).getByLabel('Alt text').fill('Reeds');

  await texts(page).first().click();
  await dragTo(page, lines(left), 0.5, 0.9);
  await expect(lines(left)).toHaveText(['Bitterns', 'Outside']);
  await drag(page, left.locator('.block-toolbar .handle'), lines(right).first(), 0.2);
  await expect(lines(right).first()).toHaveText('Outside');
  await right.getByTitle('Go to Column settings').click();
  await expect(settings(page).getByRole('heading', { name: 'Column 2' })).toBeVisible();
  await button(page, 'Edit parent columns block').click();

  await saveAndVisit(page, path, ['Bitterns', 'Herons', 'Outside']);
  const [one, other] = await Promise.all(
    (await page.locator('.column-blocks-wrapper').all()).map(box),
  );
  expect(other.y).toBe(one.y);
  expect(one.width / (await box(page.locator('.column-grid'))).width).toBeCloseTo(0.5, 1);
  await expectFitsPhone(page);
  expect((await box(page.getByText('Herons'))).x).toBe((await box(page.getByText('Bitterns'))).x);
});

test('a group takes typing and pasting, and shows in the outline', async ({ admin: page, api }) => {
  const path = await api.addPage('Group of the marsh', [paragraph('Before')]);
  const group = await addContainer(page, path, 'Section (Group)', 'group');
  await expect(lines(group)).toBeFocused();
  await page.keyboard.type('## Waders\n');
  await page.evaluate(() => navigator.clipboard.writeText('Snipe\n\nCurlew'));
  await page.keyboard.press('Control+v');
  await expect(lines(group)).toHaveText(['Waders', 'Snipe', 'Curlew']);
  await addImage(page, group);
  await group.locator('legend').click();
  await settings(page).getByRole('textbox', { name: 'Title' }).fill('Birds');
  await button(page, 'Outline').click();
  await page.getByRole('treeitem', { name: 'Text: Snipe' }).click();
  await expect(lines(group).nth(1)).toBeFocused();

  await saveAndVisit(page, path, ['Waders', 'Snipe', 'Curlew']);
  await expect(page.locator('#birds').getByRole('heading')).toHaveText('Waders');
  await expectFitsPhone(page);
});

test('tabs are added, named and switched', async ({ admin: page, api }) => {
  const path = await api.addPage('Tabs of the marsh', [paragraph('Seasons')]);
  const tabs = await addContainer(page, path, 'Tabs', 'tabs_block');
  await lines(tabs).click();
  await page.keyboard.type('Swallows come');
  await addImage(page, tabs);
  await tabs.getByRole('tab', { name: '+' }).click();
  await tabs.getByRole('tab', { name: 'Tab 2' }).dblclick();
  await page.keyboard.type('Winter\n');
  await lines(tabs).click();
  await page.keyboard.type('Geese come\nIce forms');
  await expect(lines(tabs)).toHaveText(['Geese come', 'Ice forms']);
  await tabs.locator('legend').click();
  await expect(settings(page).getByRole('button', { name: /^Move item/ })).toHaveCount(2);

  await saveAndVisit(page, path, ['Swallows come']);
  const [first, second] = [page.getByText('Tab 1'), page.getByText('Winter')];
  expect((await box(second)).y).toBeCloseTo((await box(first)).y, -1);
  await second.click();
  await expect(page.getByText('Ice forms')).toBeVisible();
  await expect(page.getByText('Swallows come')).toBeHidden();
  await expectFitsPhone(page);
});

test('a project’s own containers and screen use Volto’s editing components', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage('Aside of the marsh', [paragraph('Main')]);
  const aside = await addContainer(page, path, 'Aside', 'aside');
  await expect(settings(page)).toHaveText('Settings of the aside');
  await lines(aside).click();
  await page.keyboard.type('Mind the ditch\nAnd the gate');
  await expect(settings(page)).not.toContainText('Settings of the aside');
  await page.keyboard.press('Control+Shift+ArrowUp');
  await expect(lines(aside)).toHaveText(['And the gate', 'Mind the ditch']);
  await page.keyboard.press('Control+z');
  await expect(lines(aside)).toHaveText(['Mind the ditch', 'And the gate']);
  await lines(aside).last().click();
  await page.keyboard.press('End');
  await addImage(page, aside);

  await texts(page).first().click();
  await page.keyboard.press('End');
  await page.keyboard.type('\n/showcase\n');
  const showcase = page.locator('.block-editor-showcase');
  await showcase.getByRole('button', { name: 'Add block' }).first().click();
  const choices = page.getByRole('dialog').locator('section button');
  await expect(choices).toHaveText(['Text', 'Image']);
  await choices.first().click();
  await lines(showcase).click();
  await page.keyboard.type('On show');
  await saveAndVisit(page, path, ['Mind the ditch', 'And the gate', 'On show']);

  await open(page, '/enquiry');
  await texts(page).click();
  await page.keyboard.type('Is it open\nOn Sundays');
  await button(page, 'Send').click();
  await expect(page.getByRole('textbox', { name: 'Subject' })).toHaveAttribute(
    'aria-invalid',
    'true',
  );
  await page.getByRole('textbox', { name: 'Subject' }).fill('Hours');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Sent Hours: Is it open, On Sundays')).toBeVisible();
});

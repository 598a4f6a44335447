import type { Page } from '@playwright/test';
import { paragraph } from '../support/api';
import { expect, open, picture } from '../support/fixtures';
import { publishedTest as test } from '../support/published';
import { button, saveAndLeave, texts, title } from '../support/saving';

const sidebar = (page: Page) => page.locator('#sidebar-properties');
const selected = (page: Page) => page.locator('.q-block-selected');

async function addBlock(page: Page, name: string) {
  await button(page, 'Add block').last().click();
  const chooser = page.getByRole('dialog', { name: 'Add block' });
  await chooser.getByText(name, { exact: true }).last().click();
}

async function upload(page: Page, choose: () => Promise<void>, name: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose()]);
  await chooser.setFiles(await picture(name));
}

type Stored = { blocks: Record<string, { '@type': string }>; blocks_layout: { items: string[] } };
const byType = ({ blocks }: Stored) =>
  Object.fromEntries(Object.values(blocks).map((block) => [block['@type'], block]));

test('kitconcept’s five blocks are added, edited, saved and viewed', async ({
  admin: page,
  api,
  browser,
}) => {
  const target = await api.addPage('Ferry times');
  const path = await api.addPage('Five blocks');
  await page.goto(`${path}/edit`);
  await expect(title(page).first()).toBeVisible();

  await addBlock(page, 'Heading');
  await expect(selected(page).locator('[contenteditable]')).toBeFocused();
  await page.keyboard.type('Undone');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(selected(page).locator('[contenteditable]')).toHaveText('');
  await page.keyboard.type('Tides & winds');
  await sidebar(page).getByLabel('Heading level').selectOption('h3');

  await addBlock(page, 'Introduction');
  await expect(selected(page).getByRole('textbox')).toBeFocused();
  await page.keyboard.type('First line');
  await page.keyboard.press('Enter');
  await page.keyboard.type('Second');
  await page.keyboard.press('Shift+Home');
  await expect(button(page, 'Bold')).toBeVisible();
  await expect(button(page, 'Heading 2')).toHaveCount(0);
  await button(page, 'Bold').click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('ArrowUp');
  await expect(page.locator('h3[contenteditable]')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(selected(page).getByRole('textbox')).toContainText('Second');

  await addBlock(page, 'Separator');
  await expect(button(page, 'Center')).toBeDisabled();
  await sidebar(page).getByText('Short line').click();
  await button(page, 'Center').click();
  await button(page, 'Narrow').click();

  await addBlock(page, 'Button');
  await sidebar(page).getByLabel('Title').fill('Book a seat');
  await sidebar(page).locator('#field-href').fill(target);
  await page.keyboard.press('Enter');
  await button(page, 'Right').click();

  await addBlock(page, 'Highlight');
  const uploadIn = (place: typeof sidebar) => () =>
    place(page).getByRole('button', { name: 'Upload' }).click();
  await upload(page, uploadIn(selected), 'first.png');
  await selected(page).getByRole('textbox', { name: 'Heading' }).fill('Open day');
  await selected(page).getByRole('textbox', { name: 'Text' }).click();
  await page.keyboard.type('All aboard');
  // The scales of the first picture must not stay with the second.
  await upload(page, uploadIn(sidebar), 'second.png');
  await expect(selected(page).locator('img')).toHaveAttribute('src', /second\.png/);
  await button(page, 'Styling').click();
  await button(page, 'Light Green').click();
  await saveAndLeave(page);

  expect(byType(await api.get(path))).toMatchObject({
    heading: { heading: 'Tides & winds', tag: 'h3' },
    introduction: { plaintext: expect.stringMatching(/^First line\n ?Second/) },
    separator: {
      styles: {
        shortLine: true,
        'align:noprefix': { '--block-alignment': 'var(--align-center)' },
        'blockWidth:noprefix': { '--block-width': 'var(--narrow-container-width)' },
      },
    },
    __button: { title: 'Book a seat', inneralign: 'right' },
    highlight: { title: 'Open day', plaintext: 'All aboard' },
  });

  const withoutScript = await browser.newPage({ javaScriptEnabled: false });
  await withoutScript.goto(page.url());
  const shown = (selector: string) => withoutScript.locator(`main .block${selector}`);
  await expect(shown('.heading h3')).toHaveText('Tides & winds');
  await expect(shown('.introduction p')).toHaveText(['First line', 'Second']);
  await expect(shown('.introduction strong')).toHaveText('Second');
  await expect(shown('.separator')).toHaveCSS('padding-top', '25px');
  await expect(shown('.__button .align')).toHaveCSS('text-align', 'right');
  await expect(shown('.__button button')).toHaveCSS('cursor', 'pointer');
  await expect(shown('.highlight h2')).toHaveText('Open day');
  await expect(shown('.highlight .highlight-description')).toHaveCSS(
    'background-color',
    'rgb(253, 223, 99)',
  );
  await shown('.highlight img').scrollIntoViewIfNeeded();
  await expect(shown('.highlight img')).not.toHaveJSProperty('naturalWidth', 0);
  await withoutScript.close();

  await open(page, path);
  await button(page, 'Book a seat').click();
  await expect(page).toHaveURL(target);
});

test('the style palette and the object widgets write what the page then shows', async ({
  admin: page,
  api,
  browser,
  site,
}) => {
  const path = await api.addPage('Styled things', [
    paragraph('Mind the gap'),
    { '@type': 'html', html: '<p>Boxed</p>' },
  ]);
  await page.goto(`${path}/edit`);
  const palette = page.getByRole('complementary', { name: 'More settings' });
  const inPalette = (name: string) => palette.getByRole('button', { name, exact: true });
  const openPalette = () =>
    page
      .locator('#sidebar')
      .getByTitle(/^Style palette/)
      .click();

  await texts(page).click();
  await openPalette();
  await inPalette('Standard').click();
  await palette.locator('.field-wrapper-textAlign').getByLabel('center', { exact: true }).click();
  await palette.getByLabel('Font weight').selectOption('700');
  await inPalette('Close').click();
  await expect(palette).toBeHidden();

  await page.getByRole('group', { name: 'HTML' }).click();
  await openPalette();
  await inPalette('Standard').click();
  await inPalette('Medium').click();
  await inPalette('Decorations').click();
  await palette.locator('.field-wrapper-backgroundColor').getByTitle('Pick color').click();
  await palette.getByTitle('#bbdbec').click();
  await inPalette('Layout').click();
  await expect(palette.locator('.field-wrapper-padding .slider-knob')).toBeVisible();
  await inPalette('Close').click();

  await addBlock(page, 'Specimen');
  const photo = sidebar(page).locator('.field-wrapper-photo');
  await upload(page, () => photo.locator('label.button').click(), 'shell.png');
  await expect(photo.getByAltText('Preview')).toBeVisible();
  await sidebar(page).getByRole('textbox', { name: 'Source' }).fill(`${site.url}${path}`);
  await button(page, 'Add Find').click();
  await sidebar(page).getByLabel('Place').fill('North beach');
  await sidebar(page).getByLabel('Latin').fill('Mya arenaria');
  await sidebar(page).getByLabel('City').fill('Bergen');
  await saveAndLeave(page);
  await expect(page.locator('.block.specimen').getByRole('link')).toHaveText('shell.png');

  expect(byType(await api.get(path))).toMatchObject({
    slate: { styles: { textAlign: 'center', fontWeight: '700' } },
    html: { styles: { backgroundColor: '#bbdbec', size: 'm' } },
    specimen: { source: path, finds: [{ place: 'North beach' }] },
  });
  const withoutScript = await browser.newPage({ javaScriptEnabled: false });
  await withoutScript.goto(page.url());
  await expect(withoutScript.getByText('Mind the gap')).toHaveCSS('text-align', 'center');
  await expect(withoutScript.getByText('Mind the gap')).toHaveCSS('font-weight', '700');
  const box = withoutScript.locator('.styled', { hasText: 'Boxed' });
  await expect(box).toHaveCSS('background-color', 'rgb(187, 219, 236)');
  await expect(box).toHaveCSS('max-width', '50%');
  await expect(withoutScript.locator('.block.specimen > p').first()).toHaveText(
    `Mya arenaria, North beach, Bergen, ${path}`,
  );
  await expect(withoutScript.getByAltText('Specimen')).not.toHaveJSProperty('naturalWidth', 0);
  await withoutScript.close();
});

import type { Locator, Page } from '@playwright/test';
import { blocksFrom, paragraph } from './support/api';
import { dragTo } from './support/dragging';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/fixtures';
import { manualShot } from './support/manual';
import { button, saveAndLeave } from './support/saving';

const group = (within: Page | Locator, name: string) =>
  within.getByRole('group', { name, exact: true });
const texts = (within: Page | Locator) =>
  within.getByRole('textbox', { name: 'Text', exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });
const tabs = (...panels: object[]) => ({ '@type': 'tabs', ...blocksFrom(panels) });
const panel = (title: string, ...blocks: object[]) => ({
  '@type': 'tabPanel',
  title,
  ...blocksFrom(blocks),
});
const showing = (title: string, path: string) => ({ ...panel(title), href: [{ '@id': path }] });

test('regions and rows are filled, and blocks move among them @plone', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage('Marsh notes', [
    { '@type': 'toc' },
    {
      '@type': 'gridBlock',
      ...blocksFrom([paragraph('Reed'), paragraph('Sedge'), { '@type': 'empty' }]),
    },
    paragraph('Bladderwort'),
  ]);
  await page.goto(`${path}/edit`);
  const text = (words: string) => texts(page).filter({ hasText: words });
  const cells = texts(group(page, 'Grid'));
  await text('Sedge').click();
  await dragTo(page, text('Reed'), 0.1);
  await expect(cells).toHaveText(['Sedge', 'Reed']);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+Shift+ArrowRight');
  await expect(cells).toHaveText(['Reed', 'Sedge']);

  await text('Bladderwort').click();
  await button(page, 'Add block').click();
  await page.keyboard.type('spread\n');
  const [story, margin] = [group(page, 'Story'), group(page, 'Margin')];
  await expect(group(margin, 'Empty cell').getByRole('button')).toHaveText(['Text', 'Sighting']);
  await texts(story).click();
  await page.keyboard.type('## Dawn\nBitterns boom');
  await page.keyboard.press('Control+Shift+ArrowDown');
  await expect(texts(margin)).toHaveText(['Bitterns boom']);
  await expect(group(margin, 'Empty cell')).toHaveCount(0);
  // The table of contents follows after a pause, and moves all that is below it.
  await expect(page.getByRole('link', { name: 'Dawn' })).toBeVisible();
  await text('Bladderwort').click();
  await dragTo(page, text('Bitterns'), 0.5, 0.9);
  await expect(texts(margin)).toHaveText(['Bitterns boom', 'Bladderwort']);
  await text('Bitterns').click();
  await expectAccessible(page);
  await manualShot(page, 'containers-regions');
  await text('Reed').click();
  await dragTo(page, text('Bitterns'), 0.6);
  await expect(page.getByText('“Spread” is full.')).toBeVisible();
  await text('Bitterns').click();
  await dragTo(page, group(page, 'Empty cell'), 0.4);
  await expect(cells).toHaveText(['Reed', 'Sedge', 'Bitterns boom']);

  await saveAndLeave(page);
  await expect(page.locator('.q-region')).toHaveText(['Dawn', 'Bladderwort']);
  await expect(page.getByRole('link', { name: 'Dawn' })).toHaveAttribute('href', /#dawn$/);
  const found = await api.get(`${path}/@search?SearchableText=Bladderwort`);
  expect(found.items_total).toBe(1);
});

test('tabs are added, named, reordered and removed, and open for a block in them @plone', async ({
  admin: page,
  api,
}) => {
  const rules = await api.addPage('Hideaway rules', [paragraph('Keep quiet')]);
  const path = await api.addPage('Hides', [paragraph('Where to watch')]);
  await page.goto(`${path}/edit`);
  await texts(page).click();
  await button(page, 'Add block').click();
  await page.keyboard.type('tabs\n');
  const names = group(page, 'Tabs').getByRole('tab');
  const written = texts(group(page, 'Tabs'));
  await written.click();
  await page.keyboard.type('North hide');
  await button(page, 'Rename tab').click();
  await page.keyboard.type('North\n');
  await button(page, 'Add tab').click();
  await page.getByLabel('Name of the tab').fill('South');
  await written.click();
  await page.keyboard.type('/sighting\n');
  await button(page, 'Move tab earlier').click();
  await expect(names).toHaveText(['North', 'South', 'Tab 3']);
  await tab(page, 'South').press('ArrowRight');
  await button(page, 'Remove tab').click();
  await expect(names).toHaveText(['North', 'South']);

  await button(page, 'Add tab').click();
  await button(page, 'Browse').click();
  await page.getByRole('dialog').getByRole('searchbox').fill('Hideaway');
  await page.getByRole('dialog').getByText(rules, { exact: true }).click();
  await expect(names).toHaveText(['North', 'South', 'Hideaway rules']);
  await button(page, 'Preview').click();
  const preview = page.frameLocator('iframe[title=Preview]');
  await preview.getByRole('tab').last().click();
  await expect(preview.getByRole('tabpanel')).toHaveText('Keep quiet');
  await page.keyboard.press('Escape');

  await tab(page, 'North').click();
  await expectAccessible(page);
  await manualShot(page, 'containers-tabs');
  await button(page, 'Save').click();
  await expect(tab(page, 'South')).toHaveAttribute('aria-selected', 'true');
  await page.getByLabel('Species').fill('Teal');
  await button(page, 'Outline').click();
  await page.getByRole('treeitem', { name: 'Text: North hide' }).click();
  await expect(written).toBeFocused();
  await saveAndLeave(page);
  const shown = page.getByRole('article').getByRole('tabpanel');
  await expect(shown).toHaveText('North hide');
  await tab(page, 'South').click();
  await expect(shown).toHaveText('Seen: Teal');
});

test('readers open tabs by link, key and address, and see other pages in them @plone', async ({
  page,
  api,
  browser,
  site,
}) => {
  const secret = await api.addPage('Nest sites', [paragraph('By the sluice')], { publish: false });
  const other = await api.addPage('Tide table');
  const inner = tabs(
    panel('Spring', paragraph('Avocets')),
    panel('Winter', paragraph('Geese', 'h2')),
  );
  const path = await api.addPage('Estuary', [
    { '@type': 'toc' },
    tabs(
      panel('About', paragraph('Mud and sky')),
      panel('Seasons', inner),
      showing('Tides', other),
      showing('Nests', secret),
    ),
  ]);
  const counted = { '@type': 'pageCount' };
  await api.call(
    'PATCH',
    other,
    blocksFrom([
      { '@type': 'title' },
      paragraph('High water at six'),
      counted,
      tabs(showing('Home', path)),
    ]),
  );
  let fetches = 0;
  page.on(
    'request',
    (request) =>
      (fetches += Number(
        request.url().includes(`++api++${other}`) && !request.url().includes('@'),
      )),
  );
  const shown = page.getByRole('tabpanel').last();

  await open(page, path);
  await expect(shown).toHaveText('Mud and sky');
  await page.getByRole('link', { name: 'Geese' }).click();
  await expect(shown).toHaveText('Geese');
  await tab(page, 'Winter').press('ArrowLeft');
  await expect(tab(page, 'Spring')).toBeFocused();
  await expect(shown).toHaveText('Avocets');
  await expectAccessible(page);
  const winter = (await tab(page, 'Winter').getAttribute('href'))!;
  expect(fetches).toBe(0);

  await tab(page, 'Tides').click();
  await expect(page.getByText('High water at six')).toBeVisible();
  await expect(shown).toContainText('cannot be shown here');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Estuary');
  const tides = page.url();
  await tab(page, 'Nests').click();
  await expect(shown).toContainText('you are not allowed to see it');
  await page.goBack();
  await expect(page.getByText('High water at six')).toBeVisible();
  expect(fetches).toBe(1);
  await page.setViewportSize({ width: 360, height: 640 });
  await expectNoSidewaysScroll(page);

  const plain = await browser.newPage({ javaScriptEnabled: false, baseURL: site.url });
  await plain.goto(path + winter);
  await expect(plain.getByRole('heading', { name: 'Geese' })).toBeVisible();
  await tab(plain, 'Nests').click();
  await expect(plain.getByRole('tabpanel')).toContainText('you are not allowed to see it');
  expect(await plain.content()).not.toContain('sluice');
  await plain.goto(tides);
  await expect(plain.getByRole('tabpanel').first()).toContainText(
    /High water at six.*Pages here: 1/,
  );
  await plain.close();
});

test('a click below a selected container lands, and text stays in its cell', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage('Steady hands', [
    { '@type': 'toc' },
    tabs(panel('Dunes', paragraph('Marram'))),
    { '@type': 'gridBlock' },
  ]);
  await page.goto(`${path}/edit`);
  await tab(page, 'Dunes').click();
  const plus = group(page, 'Tabs').locator('.q-block-list-end');
  await expect(plus).toBeVisible();
  const layout = button(page, '2 columns');
  await layout.hover();
  const before = await layout.boundingBox();
  await page.mouse.down();
  await expect(group(page, 'Grid').getByTitle('Drag to move')).toBeVisible();
  expect(await layout.boundingBox()).toEqual(before);
  await page.mouse.up();
  await expect(plus).toHaveCount(0);

  await page.getByRole('button', { name: 'Text', exact: true }).first().click();
  await page.keyboard.type('## Shingle\nSea kale');
  await expect(texts(group(page, 'Grid'))).toHaveText(['ShingleSea kale']);
  await saveAndLeave(page);
  await expect(page.locator('.q-grid > .column')).toHaveText(['ShingleSea kale', '']);
  await expect(page.getByRole('link', { name: 'Shingle' })).toHaveAttribute('href', /#shingle$/);
  await expect(page.locator('#shingle')).toHaveText('Shingle');
});

test('keys and drops lead into tabs, and a block that came offline loads later', async ({
  admin: page,
  api,
  expectedErrors,
}) => {
  expectedErrors.push(/ChunkLoadError/);
  const grid = { '@type': 'gridBlock', ...blocksFrom([paragraph('Cockle')]) };
  const path = await api.addPage('Ways in', [
    paragraph('Lugworm'),
    tabs(panel('Sand', paragraph('Razor')), panel('Mud', grid)),
    paragraph('Shrimp'),
  ]);
  await page.goto(`${path}/edit`);
  const text = (words: string) => texts(page).filter({ hasText: words });
  const shown = texts(group(page, 'Tabs'));
  await text('Shrimp').click();
  await dragTo(page, tab(page, 'Mud'));
  await expect(shown).toHaveText(['Cockle', 'Shrimp']);
  await expect(page.locator('.gridBlock')).toHaveCSS('margin-top', '0px');
  await text('Lugworm').click();
  await page.keyboard.press('ArrowDown');
  await expect(text('Cockle')).toBeFocused();
  await text('Lugworm').click();
  await page.keyboard.press('Control+Shift+ArrowDown');
  await expect(shown).toHaveText(['Lugworm', 'Cockle', 'Shrimp']);

  await text('Shrimp').click();
  await page.context().setOffline(true);
  await page.keyboard.press('End');
  await page.keyboard.type('\n/listing\n');
  const listing = group(page, 'Listing');
  await expect(listing.getByRole('alert')).toContainText('Check your connection.');
  await page.context().setOffline(false);
  await expect(listing).toContainText('Items in this page will be listed here.');
  await saveAndLeave(page);
  await tab(page, 'Mud').click();
  await expect(page.getByRole('tabpanel')).toContainText(/Lugworm.*Cockle.*Shrimp/);
});

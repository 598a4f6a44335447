import type { Page } from '@playwright/test';
import { blocksFrom } from './support/api';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  picture,
  test,
} from './support/fixtures';
import { field, save } from './support/forms';
import { title } from './support/saving';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('teasers and listings become cards, in a grid too @plone', async ({ admin: page, api }) => {
  const container = await api.addPage('Card deck');
  const { buffer } = await picture();
  const image = {
    data: buffer.toString('base64'),
    encoding: 'base64',
    filename: 'a.png',
    'content-type': 'image/png',
  };
  const shared = { container, description: 'What the coast is doing this week.' };
  const photo = { ...shared, '@type': 'Image', image, publish: false };
  const tides = await api.addPage('Spring tides', [], photo);
  await api.addPage('Dunes on the move', [], photo);
  await api.addPage('No picture', [], shared);
  const teaser = { '@type': 'teaser', href: [{ '@id': tides }], overwrite: false };
  const card = (cardTemplates: string) => ({ ...teaser, variation: 'card', cardTemplates });
  const query = [
    { i: 'path', o: 'plone.app.querystring.operation.string.absolutePath', v: `${container}::1` },
  ];
  const path = await api.addPage('Cards on the table', [
    card('imageRight'),
    { '@type': 'gridBlock', ...blocksFrom([teaser, card('default'), card('imageRight')]) },
    { '@type': 'listing', headline: 'All of them', querystring: { query } },
  ]);

  await open(page, `${path}/edit`);
  await page.locator('.gridBlock .teaser').first().click();
  await field(page, 'variation').selectOption('Card');
  await page.getByLabel('Card template').selectOption('Overlay');
  await expect(page.locator('.gridBlock .q-card-overlay')).toContainText('Spring tides');
  await page.getByRole('heading', { name: 'All of them' }).click();
  await field(page, 'variation').selectOption('Cards');
  await button(page, 'Styling').click();
  await button(page, 'Small').click();
  await expect(page.locator('.listing.has--size--s .q-card-default')).toHaveCount(3);
  await expect(page.locator('.listing .q-card img')).toHaveCount(2);
  await save(page, path);

  const html = await (await open(page, path)).text();
  expect(html.match(/q-card q-card-\w+/g)?.map((name) => name.slice(14))).toEqual([
    ...['imageRight', 'overlay', 'default', 'imageRight'],
    ...['default', 'default', 'default'],
  ]);
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 720 });
  await expectNoSidewaysScroll(page);
  await page.locator('.q-card-overlay').click({ position: { x: 20, y: 20 } });
  await expect(page).toHaveURL(tides);
});

test('field rules follow the block, its lists and the page', async ({ admin: page, api }) => {
  const path = await api.addPage('Marsh walk', [{ '@type': 'excursion' }]);
  await open(page, `${path}/edit`);
  await page.getByText('Led by nobody').click();
  await button(page, 'Add Stop').click();
  await page.getByLabel('Place').fill('Hide');
  await expect(page.getByLabel('Minutes from the last stop')).toHaveCount(0);
  await button(page, 'Add Stop').click();
  await page.getByLabel('Place').fill('Weir');
  await page.getByLabel('Minutes from the last stop').fill('20');
  await expect(field(page, 'lamps')).toHaveCount(0);

  await title(page).click();
  await page.keyboard.press('End');
  await page.keyboard.type(' at night');
  await page.getByText('Led by nobody').click();
  await expect(field(page, 'lamps')).toHaveValue('2');
  await field(page, 'variation').selectOption('Route');

  await button(page, 'Save').click();
  await expect(field(page, 'guide')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Guided').uncheck();
  await expect(field(page, 'guide')).toHaveCount(0);
  await expect(page.locator('.q-inline-form').getByRole('alert')).toHaveCount(0);
  await save(page, path);
  await expect(page.getByText('Via Hide, Weir')).toBeVisible();
  const { blocks, blocks_layout } = await api.get(path);
  expect(blocks[blocks_layout.items[1]]).toMatchObject({
    guided: false,
    lamps: 2,
    variation: 'route',
  });
});

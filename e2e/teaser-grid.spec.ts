import type { Page } from '@playwright/test';
import { blocksFrom, paragraph } from './support/api';
import type { adminApi } from './support/api';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  picture,
  test,
} from './support/fixtures';
import { field } from './support/forms';
import { manualShot } from './support/manual';
import { button, saveAndLeave, title } from './support/saving';

type Api = Awaited<ReturnType<typeof adminApi>>;

const article = (page: Page) => page.locator('#page-document');
const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const sidebar = (page: Page) => page.locator('#sidebar-properties');
const shown = (holder: Awaited<ReturnType<Api['get']>>) =>
  holder.blocks_layout.items.map((id: string) => holder.blocks[id]);
const teaserOf = (path: string, more = {}) => ({
  '@type': 'teaser',
  href: [{ '@id': path }],
  overwrite: false,
  ...more,
});

async function addPictured(
  api: Api,
  name: string,
  fields: { container: string; description: string },
) {
  const data = (await picture()).buffer.toString('base64');
  const image = { data, encoding: 'base64', filename: 'sea.png', 'content-type': 'image/png' };
  const item = await api.call('POST', fields.container, { '@type': 'Image', title: 'Sea', image });
  return api.addPage(name, [], { preview_image_link: item.UID, ...fields });
}

async function choose(page: Page, type: string) {
  await page.getByRole('dialog').getByText(type, { exact: true }).last().click();
}

async function addBlock(page: Page, path: string, type: string) {
  await page.goto(`${path}/edit`);
  await title(page).first().click();
  await button(page, 'Add block').click();
  await choose(page, type);
}

async function setTarget(page: Page, address: string) {
  await field(page, 'href').fill(address);
  await field(page, 'href').press('Enter');
}

test('a teaser follows its target, is overwritten, refreshed and reset @plone', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage('Teasing');
  const fields = { container: path, description: 'Twice a day' };
  const target = await addPictured(api, 'Spring tides', fields);
  await addBlock(page, path, 'Teaser');
  await button(page, 'Choose a target').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Spring tides/ })
    .click();
  const teaser = page.locator('.block.teaser');
  await expect(teaser).toHaveText('Spring tidesTwice a day');
  await expect(teaser.locator('img')).toHaveAttribute('srcset', /400w/);
  await expectAccessible(page);
  await manualShot(page, 'teaser');
  await saveAndLeave(page);

  await api.call('PATCH', target, { title: 'Neap tides' });
  await open(page, path);
  await expect(teaser.getByRole('heading', { level: 2 })).toHaveText('Neap tides');
  await expectAccessible(page);
  await teaser.click({ position: { x: 20, y: 20 } });
  await expect(page).toHaveURL(target);

  await page.goto(`${path}/edit`);
  await teaser.click();
  await sidebar(page).getByText('Write my own texts').click();
  const ownTitle = sidebar(page).getByLabel('Title', { exact: true });
  await ownTitle.fill('Mine');
  await field(page, 'head_title').fill('The sea');
  await expect(teaser).toHaveText('The seaMineTwice a day');
  await api.call('PATCH', target, { title: 'King tides' });
  await button(page, 'Refresh from target').click();
  await expect(ownTitle).toHaveValue('King tides');

  await button(page, 'Reset teaser').click();
  await expect(button(page, 'Choose a target')).toBeVisible();
  await setTarget(page, 'https://example.org/tables');
  await ownTitle.fill('Tide tables');
  await sidebar(page).getByText('Open in a new tab').click();
  await saveAndLeave(page);
  const link = article(page).getByRole('link', { name: 'Tide tables' });
  await expect(link).toHaveAttribute('href', 'https://example.org/tables');
  await expect(link).toHaveAttribute('target', '_blank');
  await expect(teaser).toHaveText('Tide tables');
});

test('a page holds nothing of a private page that it teases @plone', async ({
  page,
  api,
  backend,
}) => {
  const texts = { title: 'Hushed plan', description: 'Hushed words', head_title: 'Hushed head' };
  const secret = await api.addPage(texts.title, [], { ...texts, publish: false });
  const copied = { ...texts, href: [{ '@id': secret, ...texts }] };
  const cells = [teaserOf(secret, { ...copied, overwrite: true }), paragraph('In the open')];
  const path = await api.addPage('Front of house', [
    teaserOf(secret, copied),
    { '@type': 'gridBlock', ...blocksFrom(cells) },
  ]);
  expect(shown(await api.get(path))[1].title).toBe('Hushed plan');

  const reply = await open(page, path);
  await expect(article(page)).toHaveText('Front of houseIn the open');
  expect(await reply.text()).not.toMatch(/hushed/i);
  // Plone's own JSON keeps the copied texts.
  if (backend === 'embedded')
    expect(await (await page.request.get(`/++api++${path}`)).text()).not.toMatch(/hushed/i);
});

test('a grid is saved with nothing chosen, then filled, copied and stacked @plone', async ({
  admin: page,
  api,
}) => {
  const path = await api.addPage('Gridded');
  const target = await addPictured(api, 'Salt marsh', { container: path, description: 'Birds' });
  await addBlock(page, path, 'Grid');
  await expect(button(page, '3 columns')).toBeVisible();
  await expectAccessible(page);
  await saveAndLeave(page);
  await open(page, path);
  await expect(article(page)).toHaveText('Gridded');

  await page.goto(`${path}/edit`);
  await button(page, '3 columns').click();
  await field(page, 'headline').fill('Coast');
  const grid = group(page, 'Grid').first();
  const cells = grid.locator('[data-block]');
  await cells.nth(0).getByRole('button', { name: 'Teaser' }).click();
  await setTarget(page, target);
  await expect(grid.getByRole('heading', { level: 3 })).toHaveText('Salt marsh');
  await cells.nth(1).getByRole('button', { name: 'Text' }).click();
  await page.keyboard.type('Beside it');
  await expectAccessible(page);
  await manualShot(page, 'grid');

  await cells.nth(2).focus();
  await page.keyboard.press('Delete');
  await expect(cells).toHaveCount(2);
  await grid.focus();
  await grid.locator('.q-block-list-end').getByRole('button').click();
  await choose(page, 'Image');
  await expect(cells).toHaveCount(3);
  await page.keyboard.press('Control+z');
  await expect(cells).toHaveCount(2);
  await grid.focus();
  await page.keyboard.press('Control+c');
  await page.keyboard.press('Control+v');
  await expect(group(page, 'Grid')).toHaveCount(2);
  await saveAndLeave(page);
  const [, original, copy] = shown(await api.get(path));
  expect(shown(copy)).toEqual(shown(original));
  expect(shown(copy)).toMatchObject([{ title: 'Salt marsh' }, { plaintext: 'Beside it' }]);
  expect(new Set([original, copy].flatMap(({ blocks }) => Object.keys(blocks))).size).toBe(4);

  await open(page, path);
  const columns = page.locator('.gridBlock.two').first().locator('.column');
  const boxes = async () =>
    [(await columns.nth(0).boundingBox())!, (await columns.nth(1).boundingBox())!] as const;
  const [left, right] = await boxes();
  expect(right.y).toBe(left.y);
  await expect(columns.locator('img')).toHaveAttribute('sizes', /50vw, 36rem$/);
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  const [upper, lower] = await boxes();
  expect(lower.y).toBeGreaterThan(upper.y + upper.height);
  await expectNoSidewaysScroll(page);
});

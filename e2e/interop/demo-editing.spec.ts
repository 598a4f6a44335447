import type { Page } from '@playwright/test';
import { adminApi, paragraph } from '../support/api';
import { demoPages, demoTest as test } from '../support/demoPages';
import { expect, open } from '../support/fixtures';
import { interceptOutside } from '../support/outside';

/** A save makes the backend track links, which it then reads out whole and with their targets' facts. */
function withPlainLinks(blocks: object, origin: string) {
  return JSON.parse(JSON.stringify(blocks).replaceAll(origin, ''), (key, value) => {
    if (key === 'image_scales') return undefined;
    return value?.['@type'] === 'teaser' ? { ...value, href: value.href?.[0]?.['@id'] } : value;
  });
}

/** Moves as the Back button does, so that the application is loaded only once. */
function navigate(page: Page, address: string) {
  return page.evaluate((to) => {
    history.pushState({ key: to }, '', to);
    dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
  }, address);
}

function scrollThrough(page: Page) {
  return page.evaluate(async () => {
    for (let top = 0; top < document.documentElement.scrollHeight; top += innerHeight) {
      scrollTo({ top, behavior: 'instant' });
      // One frame finds the blocks that came near, and the next draws them.
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    }
  });
}

test('every page of the demo site is edited and saved with its other blocks unchanged', async ({
  admin: page,
  site,
}) => {
  test.setTimeout(400_000);
  page.setDefaultTimeout(20_000);
  const api = await adminApi(site.url);
  await interceptOutside(page);
  const pages = demoPages();
  expect(pages.length).toBeGreaterThan(40);
  await open(page, '/');

  for (const address of pages) {
    await test.step(address || '/', async () => {
      const before = await api.get(address || '/');
      const { items } = before.blocks_layout;
      await navigate(page, `${address}/edit`);
      await expect(page.locator(`[data-block="${items.at(-1)}"]`).first()).toBeAttached();
      await scrollThrough(page);
      await expect(page.getByText('has a fault and cannot be edited')).toHaveCount(0);

      await page.locator('.q-block-list-end button').last().click();
      await page.getByRole('dialog').getByRole('button', { name: 'Text', exact: true }).click();
      await page.keyboard.insertText('Added');
      await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
      await page
        .getByRole('textbox', { name: /^Title/ })
        .first()
        .click();
      await page.keyboard.press('Control+End');
      await page.keyboard.insertText(' again');
      const patch = page.waitForRequest(
        (request) => request.method() === 'PATCH' && 'blocks' in request.postDataJSON(),
      );
      await page.getByRole('button', { name: 'Save', exact: true }).click();
      await expect(page).toHaveURL(address || '/');

      const after = await api.get(address || '/');
      const added = after.blocks_layout.items.at(-1);
      const blocks = { ...before.blocks, [added]: paragraph('Added') };
      expect(after.title).toBe(`${before.title} again`);
      expect(after.blocks_layout).toEqual({ ...before.blocks_layout, items: [...items, added] });
      expect((await patch).postDataJSON().blocks).toEqual(blocks);
      expect(withPlainLinks(after.blocks, site.url)).toEqual(withPlainLinks(blocks, site.url));
    });
  }
});

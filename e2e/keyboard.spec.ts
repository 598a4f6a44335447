import type { Locator, Page } from '@playwright/test';
import { expect, open, test } from './support/fixtures';
import { manualShot } from './support/manual';
import { ADMIN_PASSWORD } from './support/processes';

/** Presses Tab, or Shift+Tab, until the target has the focus. */
async function tabTo(page: Page, target: Locator, key = 'Tab') {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error(`${key} never reached ${target}`);
}

test('a page is written and published by keyboard alone', async ({ page, site }) => {
  const { keyboard } = page;
  const named = (role: 'button' | 'link', name: string) =>
    page.getByRole(role, { name, exact: true });
  async function activate(target: Locator, key?: string) {
    await tabTo(page, target, key);
    await keyboard.press('Enter');
  }

  await open(page, '/login');
  await tabTo(page, page.getByLabel('Login name'));
  await keyboard.type('admin');
  await keyboard.press('Tab');
  await keyboard.type(`${ADMIN_PASSWORD}\n`);
  await activate(named('button', 'Add'), 'Shift+Tab');
  await activate(named('link', 'Page'));

  await expect(page.getByRole('textbox', { name: 'Title', exact: true })).toBeFocused();
  await keyboard.type('A walk along the coast\n');
  await keyboard.type(
    'The path starts at the **old lifeboat station** and keeps the sea on your left.\n',
  );
  await keyboard.type('## What to bring\n');
  await keyboard.type('- Boots\nA tide table');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText(['Boots', 'A tide table']);
  await manualShot(page, 'editor');
  await activate(named('button', 'Save'), 'Shift+Tab');

  await activate(named('button', 'State: Private'), 'Shift+Tab');
  await expect(named('button', 'Publish')).toBeEnabled();
  await activate(named('button', 'Publish'));
  await expect(named('button', 'State: Published')).toBeFocused();

  const html = await (await fetch(`${site.url}/a-walk-along-the-coast`)).text();
  expect(html).toContain('<strong>old lifeboat station</strong>');
  expect(html).toContain(
    '<h2 id="what-to-bring">What to bring</h2><ul><li>Boots</li><li>A tide table</li></ul>',
  );
});

import type { Page } from '@playwright/test';
import { expect } from './fixtures';

export const field = (page: Page, name: string) => page.locator(`#field-${name}`);

/** Opens every fieldset of the page's own form. */
export async function expandForm(page: Page) {
  const tab = page.getByRole('tab').first();
  await expect(page.locator('.q-schema-form')).toBeAttached();
  if (await tab.isVisible()) await tab.click();
  const closed = page.locator('.q-schema-form .q-fieldset-toggle[aria-expanded=false]');
  while (await closed.count()) await closed.first().click();
}

export async function save(page: Page, path: string) {
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page).toHaveURL(path);
}

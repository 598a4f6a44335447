import type { Page } from '@playwright/test';
import type { adminApi } from './api';
import { expect, test as base } from './fixtures';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const title = (page: Page) => page.getByRole('textbox', { name: 'Title', exact: true });
export const texts = (page: Page) => page.getByRole('textbox', { name: 'Text', exact: true });

export async function append(page: Page, index: number, text: string) {
  await texts(page).nth(index).click();
  await page.keyboard.press('End');
  await page.keyboard.type(text);
}

export async function saveAndLeave(page: Page) {
  await button(page, 'Save').click();
  await page.waitForURL((url) => !/\/(add|edit)$/.test(url.pathname));
}

export const draftCount = (page: Page) =>
  page.evaluate(
    () => Object.keys(localStorage).filter((key) => key.startsWith('quoin.draft:')).length,
  );

type Api = Awaited<ReturnType<typeof adminApi>>;

export async function storedTexts(api: Api, path: string): Promise<string[]> {
  const { blocks, blocks_layout } = await api.get(path);
  return blocks_layout.items.flatMap((id: string) => blocks[id].plaintext ?? []);
}

export function expectHolder(api: Api, path: string, holder: unknown) {
  return expect.poll(async () => (await api.get(`${path}/@lock`)).creator).toEqual(holder);
}

/** `colleague` is a second editor, Ada Quill, in a browser of her own. */
export const test = base.extend<{ colleague: Page }>({
  colleague: async ({ browser, api, site }, provide) => {
    const account = { login: `ada${Date.now()}`, password: 'a-long-password' };
    await api.call('POST', '/@users', {
      username: account.login,
      password: account.password,
      fullname: 'Ada Quill',
      email: `${account.login}@example.org`,
      roles: ['Member', 'Editor', 'Reader'],
    });
    const { token } = await api.call('POST', '/@login', account);
    const context = await browser.newContext({ baseURL: site.url });
    await context.addCookies([{ name: 'auth_token', value: token, url: site.url, httpOnly: true }]);
    await provide(await context.newPage());
    await context.close();
  },
});

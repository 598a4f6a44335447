import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { adminApi } from './api';
import { startQuoin } from './processes';

export { expect };

export interface BackendOption {
  backend: 'embedded' | 'plone';
}

interface WorkerFixtures extends BackendOption {
  site: Awaited<ReturnType<typeof startQuoin>>;
  api: Awaited<ReturnType<typeof adminApi>>;
}

interface TestFixtures {
  /** `page`, logged in as the administrator. */
  admin: Page;
  /** Errors in the browser's console fail a test, unless it adds a pattern for them here. */
  expectedErrors: RegExp[];
}

/** For tests that need the site but no browser. */
export const siteTest = base.extend<object, WorkerFixtures>({
  backend: ['embedded', { option: true, scope: 'worker' }],
  site: [
    async ({ backend }, provide) => {
      const site = await startQuoin(
        backend === 'plone' ? { RAZZLE_INTERNAL_API_PATH: process.env.E2E_PLONE! } : {},
      );
      await provide(site);
      await site.stop();
    },
    { scope: 'worker' },
  ],
  api: [async ({ site }, provide) => provide(await adminApi(site.url)), { scope: 'worker' }],
});

export const test = siteTest.extend<TestFixtures>({
  baseURL: ({ site }, provide) => provide(site.url),
  admin: async ({ page, site }, provide) => {
    const { token } = await adminApi(site.url);
    await page
      .context()
      .addCookies([{ name: 'auth_token', value: token, url: site.url, httpOnly: true }]);
    await provide(page);
  },
  expectedErrors: [
    async ({ context }, provide) => {
      const expected = [/^Failed to load resource/];
      const errors: string[] = [];
      context.on('weberror', (failure) => errors.push(String(failure.error().stack)));
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await provide(expected);
      expect(errors.filter((error) => !expected.some((pattern) => pattern.test(error)))).toEqual(
        [],
      );
    },
    { auto: true },
  ],
});

/** Opens a page and waits until the browser has taken it over from the server. */
export async function open(page: Page, path: string) {
  const reply = await page.goto(path);
  await page.waitForFunction(() => {
    const first = document.getElementById('app')?.querySelector('*') ?? {};
    return Object.keys(first).some((key) => key.startsWith('__reactProps'));
  });
  return reply!;
}

export async function expectAccessible(page: Page) {
  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const violations = await page.evaluate(async () => {
    const finite = document
      .getAnimations()
      .filter((one) => one.effect?.getTiming().iterations !== Infinity);
    await Promise.allSettled(finite.map((animation) => animation.finished));
    const { axe } = window as unknown as { axe: typeof import('axe-core') };
    const results = await axe.run();
    return results.violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' | ')}`,
    );
  });
  expect(violations).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  const overflow = () =>
    document.documentElement.scrollWidth - document.documentElement.clientWidth;
  expect(await page.evaluate(overflow)).toBe(0);
}

/** A file for `setInputFiles`. */
export async function picture(name = 'harbour.png', width = 900, height = 600) {
  const buffer = await sharp({ create: { width, height, channels: 3, background: '#2a7f9e' } })
    .png()
    .toBuffer();
  return { name, mimeType: 'image/png', buffer };
}

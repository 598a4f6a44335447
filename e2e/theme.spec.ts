import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { paragraph } from './support/api';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/fixtures';
import { manualShot } from './support/manual';
import { PROJECT, ROOT, startQuoin } from './support/processes';
import { button } from './support/saving';

const blocks = [
  paragraph('The presses start at six, and the first sheets are on the street by seven.'),
  paragraph('Setting the forme', 'h2'),
  paragraph('Each line is set by hand, then locked in place with a pair of wedges.'),
  paragraph('A page that holds when it is lifted is a page well set.', 'blockquote'),
  paragraph('The workshop is open to visitors on Saturdays.', 'callout'),
];
const description = 'How a poster is made in one morning.';

async function openEditor(page: Page, address: string) {
  await open(page, `${address}/edit`);
  await expect(button(page, 'Save')).toBeVisible();
  await page.getByText('The presses start').click();
}

test("a few custom properties rebrand the site, Semantic UI's parts included", async ({
  admin,
  api,
}) => {
  await openEditor(admin, await api.addPage('Rebranded', blocks, { description }));
  await admin.addStyleTag({
    content: `:root {
      color-scheme: dark;
      --q-paper: #14161f; --q-wash: #1e2130; --q-ink: #f0f0f5; --q-ink-soft: #b4b7c8;
      --q-line: #33374a; --q-accent: #ffb3c7; --q-accent-strong: #ffd6e1;
      --q-accent-wash: #3a2430; --q-on-accent: #14161f; --q-danger: #ff9c94;
      --q-font: monospace; --q-radius: 1px;
    }`,
  });
  const save = admin.locator('.ui.primary.button').first();
  await expect(save).toHaveCSS('background-color', 'rgb(255, 179, 199)');
  await expect(save).toHaveCSS('color', 'rgb(20, 22, 31)');
  await expect(save).toHaveCSS('font-family', 'monospace');
  await expect(save).toHaveCSS('border-radius', '1px');
  await expectAccessible(admin);
  await save.hover();
  await expect(save).toHaveCSS('background-color', 'rgb(255, 214, 225)');
});

test("a visitor's stylesheets weigh under 20 kB", async ({ request }) => {
  const html = await (await request.get('/')).text();
  const addresses = new Set(html.match(/\/static\/css\/[^"]+\.css/g));
  let bytes = 0;
  for (const address of addresses)
    bytes += gzipSync(await (await request.get(address)).body()).length;
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(20_000);
});

const themed = test.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      // Inside the checkout, where the built server finds node_modules.
      const cwd = path.join(PROJECT, '.cache/themed');
      mkdirSync(cwd, { recursive: true });
      writeFileSync(path.join(cwd, 'package.json'), '{ "addons": ["quoin-broadside"] }');
      execFileSync(process.execPath, [path.join(ROOT, 'bin/quoin.js'), 'build'], { cwd });
      const site = await startQuoin({}, path.join(cwd, 'build'));
      await provide(site);
      await site.stop();
      rmSync(cwd, { recursive: true });
    },
    { scope: 'worker', timeout: 600_000 },
  ],
});

themed(
  'the example theme restyles the site and the editor, with enough contrast',
  async ({ admin, api }) => {
    const address = await api.addPage('Hot off the press', blocks, { description });
    await open(admin, address);
    await expect(admin.locator('body')).toHaveCSS('background-color', 'rgb(253, 248, 236)');
    await expect(admin.getByRole('banner')).toHaveCSS('background-color', 'rgb(27, 26, 51)');
    await expect(admin.getByRole('heading', { level: 1 })).toHaveCSS('font-family', /Avenir Next/);
    await expectAccessible(admin);
    await manualShot(admin, 'broadside');

    await openEditor(admin, address);
    const save = admin.locator('.ui.primary.button').first();
    await expect(save).toHaveCSS('background-color', 'rgb(176, 42, 12)');
    await expect(save).toHaveCSS('font-weight', '700');
    await expectAccessible(admin);

    await admin.context().clearCookies();
    await admin.setViewportSize({ width: 360, height: 740 });
    await open(admin, address);
    await expectNoSidewaysScroll(admin);
    await expectAccessible(admin);
  },
);

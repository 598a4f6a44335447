import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { demoPages } from '../support/demoPages';
import { importDemoSite } from '../support/demoSite';
import { expect, expectNoSidewaysScroll, open } from '../support/fixtures';
import { interceptOutside } from '../support/outside';
import { startQuoin } from '../support/processes';
import { publishedTest } from '../support/published';

const test = publishedTest.extend({
  site: [
    async ({ publishedBuild }, provide) => {
      const site = await startQuoin(await importDemoSite(), publishedBuild);
      await provide(site);
      await site.stop();
    },
    { scope: 'worker' },
  ],
});

const MARKS: Record<string, string> = {
  __button: '.block.__button .ui.button',
  heading: '.block.heading .heading',
  separator: '.block.separator .line',
  highlight: '.block.highlight .highlight-description',
  introduction: '.block.introduction .block-container > *',
  accordion: '.accordion-block',
};

/** A text from each part of the editor that outlasts minifying. */
const EDITOR = {
  Slate: 'Could not completely normalize the editor',
  'slate-react': 'data-slate-zero-width',
  canvas: 'q-block-selected',
  draft: 'takeFocusRequest',
  sidebar: 'q-sidebar-tabs',
  widgets: 'q-field-label',
};

test('the demo pages show their add-on blocks, and visitors get none of the editor', async ({
  page,
  api,
  publishedBuild,
}) => {
  await interceptOutside(page);
  await page.setViewportSize({ width: 360, height: 740 });
  const fetched = new Set<string>();
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (/^\/static\/.*\.(js|css)$/.test(pathname)) fetched.add(pathname);
  });
  const read = (file: string) => readFileSync(path.join(publishedBuild, 'public', file), 'utf8');

  await open(page, '/block/highlight-block');
  for (const kind of ['.js', '.css']) {
    const sizes = [...fetched].flatMap((file) =>
      file.endsWith(kind) ? gzipSync(read(file)).length : [],
    );
    console.log(`A first visit: ${Math.round(sizes.reduce((a, b) => a + b) / 1000)} kB of ${kind}`);
  }

  const seen = new Set<string>();
  for (const address of demoPages().filter(Boolean)) {
    const { blocks, blocks_layout } = await api.get(address);
    const types: string[] = blocks_layout.items.map((id: string) => blocks[id]?.['@type']);
    const used = Object.keys(MARKS).filter((type) => types.includes(type));
    if (used.length === 0) continue;
    const html = await (await open(page, address)).text();
    const found = await page.evaluate(
      ({ html, marks }) => {
        const served = new DOMParser().parseFromString(html, 'text/html');
        const count = (root: Document) => marks.map((mark) => root.querySelectorAll(mark).length);
        const boxes = [...document.querySelectorAll('main .block:is(.separator, .teaser)')];
        return {
          counts: [count(served), count(document)],
          notices: [...document.querySelectorAll('.q-notice')].map((one) => one.textContent),
          collapsed: boxes
            .filter((box) => box.checkVisibility() && box.clientWidth < 160)
            .map((box) => box.className),
          // The content's "grey" names the theme's pale band, not the dark colour of CSS.
          dark: [...document.querySelectorAll('main *')].filter(
            (element) => getComputedStyle(element).backgroundColor === 'rgb(128, 128, 128)',
          ).length,
        };
      },
      { html, marks: used.map((type) => MARKS[type]!) },
    );
    used.forEach((type, index) => {
      seen.add(type);
      const stored = types.filter((other) => other === type).length;
      for (const counts of found.counts)
        expect.soft(counts[index], `${type} on ${address}`).toBeGreaterThanOrEqual(stored);
    });
    expect.soft(found, address).toMatchObject({ notices: [], collapsed: [], dark: 0 });
    await expectNoSidewaysScroll(page);
  }
  expect([...seen].sort()).toEqual(Object.keys(MARKS).sort());

  const scripts = readdirSync(path.join(publishedBuild, 'public/static/js'))
    .filter((name) => name.endsWith('.js'))
    .map((name) => `/static/js/${name}`);
  for (const [part, text] of Object.entries(EDITOR)) {
    const holders = scripts.filter((file) => read(file).includes(text));
    expect(holders, `${part} is in the build`).not.toEqual([]);
    expect
      .soft(
        holders.filter((file) => fetched.has(file)),
        part,
      )
      .toEqual([]);
  }
});

import { demoPages, demoTest as test } from '../support/demoPages';
import { expect, expectNoSidewaysScroll, open } from '../support/fixtures';
import { interceptOutside } from '../support/outside';

/** What each core block leaves on the page. Text has no element of its own. */
const MARKS: Record<string, string> = {
  title: 'h1.documentFirstHeading',
  image: '.block.image:not(.leadimage) img',
  leadimage: '.block.leadimage img',
  teaser: '.block.teaser a',
  gridBlock: '.block.gridBlock',
  listing: '.block.listing:not(.block.search *)',
  search: '.block.search',
  slateTable: '.block.table',
  video: '.block.video',
  maps: '.block.maps',
  toc: '.q-toc',
};
const CORE = [...Object.keys(MARKS), 'slate', 'description', 'html', 'eventMetadata'];

type Node = { text?: string; children?: Node[] };
type Block = { '@type': string; value?: Node[] } & Holder;
type Holder = { blocks?: Record<string, Block>; blocks_layout?: { items: string[] } };

function blocksOf({ blocks, blocks_layout }: Holder): Block[] {
  return (blocks_layout?.items ?? [])
    .flatMap((id) => blocks?.[id] ?? [])
    .flatMap((block) => (block['@type'] === 'gridBlock' ? [block, ...blocksOf(block)] : [block]));
}

const textOf = (nodes: Node[] = []): string =>
  nodes.map(({ text, children }) => text ?? textOf(children)).join('');
const squeezed = (text = '') => text.replace(/\s/g, '');

test('every page of the demo site shows each of its core blocks', async ({ admin: page, api }) => {
  test.setTimeout(300_000);
  await interceptOutside(page);
  await page.setViewportSize({ width: 360, height: 740 });
  const pages = demoPages();
  expect(pages.length).toBeGreaterThan(40);
  for (const address of pages.map((path) => path || '/')) {
    const blocks = blocksOf(await api.get(address));
    expect((await open(page, address)).status(), address).toBe(200);
    const found = await page.locator('main').evaluate(
      async (main, marks) => ({
        broken: (
          await Promise.all(
            [...main.querySelectorAll('img')]
              .filter(({ src }) => src.startsWith(`${location.origin}/`))
              .map(async ({ src }) => ((await fetch(src, { method: 'HEAD' })).ok ? [] : src)),
          )
        ).flat(),
        text: main.textContent ?? '',
        notices: [...main.querySelectorAll('.q-notice')].map((notice) => notice.textContent),
        counts: Object.values(marks).map((mark) => main.querySelectorAll(mark).length),
      }),
      MARKS,
    );
    expect.soft(found.broken, address).toEqual([]);
    const ofType = (type: string) => blocks.filter((block) => block['@type'] === type);
    Object.keys(MARKS).forEach((type, index) =>
      expect
        .soft(found.counts[index], `${type} on ${address}`)
        .toBeGreaterThanOrEqual(ofType(type).length),
    );
    for (const { value } of ofType('slate'))
      expect.soft(squeezed(found.text), address).toContain(squeezed(textOf(value)));
    const ofAddon = (notice: string | null) =>
      !CORE.includes(/“(.+)”/.exec(notice ?? '')?.[1] ?? 'slate');
    expect
      .soft(
        found.notices.filter((notice) => !ofAddon(notice)),
        address,
      )
      .toEqual([]);
    await expectNoSidewaysScroll(page);
  }
});

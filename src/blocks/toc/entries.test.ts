import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData } from '../../registry/types/content';
import { tocEntriesOf } from './entries';
import type { TocEntry } from './entries';

const text = (type: string, words: string, more = {}) => ({
  '@type': 'slate',
  value: [{ type, children: [{ text: words }] }],
  ...more,
});
const holder = (blocks: Record<string, BlockData>) => ({
  blocks,
  blocks_layout: { items: Object.keys(blocks) },
});
const outline = (entries: TocEntry[]): unknown[] =>
  entries.flatMap(({ title, anchor, items }) => [
    `${title} #${anchor}`,
    ...(items.length ? [outline(items)] : []),
  ]);
function contents(list: BlockData[], settings = {}, blocksConfig: BlocksConfig = {}) {
  const page = holder(Object.fromEntries(list.map((data, index) => [`b${index}`, data])));
  return outline(tocEntriesOf(page, { '@type': 'toc', ...settings }, blocksConfig));
}

test('headings nest, also when a level is skipped, and can be limited to some levels', () => {
  const page = ['h3', 'h2', 'h4', 'p', 'h3', 'h2'].map((tag, index) => text(tag, `T${index}`));
  expect(contents(page)).toEqual(['T0 #t0', 'T1 #t1', ['T2 #t2', 'T4 #t4'], 'T5 #t5']);
  expect(contents(page, { levels: ['h2'] })).toEqual(['T1 #t1', 'T5 #t5']);
});

test('no two anchors are the same, and an empty heading is left out', () => {
  const titles = ['Città', 'Citta', 'citta-1', 'Città', ' ', 'Main', '?'];
  expect(contents(titles.map((title) => text('h2', title)))).toEqual([
    'Città #citta',
    'Citta #citta-1',
    'citta-1 #citta-1-1',
    'Città #citta-2',
    'Main #main-1',
    '? #b6',
  ]);
});

test('a text block may give its own level and words, while override_toc is set', () => {
  const own = { level: 'h2', entry_text: 'Short' };
  expect(
    contents([
      text('p', 'Long words', { ...own, override_toc: true }),
      text('h3', 'As it is', { ...own, override_toc: false }),
    ]),
  ).toEqual(['Short #long-words', ['As it is #as-it-is']]);
});

test('other blocks are listed through tocEntry and tocEntries', () => {
  const blocksConfig: BlocksConfig = {
    banner: { id: 'banner', title: '', tocEntry: (data) => [2, data.words as string] },
    group: { id: 'group', title: '', tocEntries: () => [[2, 'Tides', 'inner']] },
  };
  const group = { '@type': 'group', data: holder({ inner: text('h2', 'Tides') }) };
  const page = [text('h2', 'Tides'), { '@type': 'banner', words: 'Big news' }, group];
  expect(contents(page, {}, blocksConfig)).toEqual([
    'Tides #tides',
    'Big news #big-news',
    'Tides #tides-1',
  ]);
});

test('the headings of a grid’s cells are listed in their place', () => {
  const cells = holder({ a: text('h3', 'Ebb'), b: { '@type': 'empty' }, c: text('h3', 'Tides') });
  const page = [text('h2', 'Tides'), { '@type': 'gridBlock', ...cells }, text('h2', 'Winds')];
  expect(contents(page)).toEqual(['Tides #tides', ['Ebb #ebb', 'Tides #tides-1'], 'Winds #winds']);
});

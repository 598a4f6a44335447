import type { BlockHolder } from '../registry/types/content';
import { getBlocks } from './blockFields';
import { findBlock, mapBlocks, replaceAt, walkBlocks } from './walk';

const holder = (blocks: object, items = Object.keys(blocks)) =>
  ({ blocks, blocks_layout: { items } }) as BlockHolder;
const text = { '@type': 'slate' };
const page = holder(
  {
    unlisted: text,
    grid: { '@type': 'gridBlock', ...holder({ cell: text }) },
    group: {
      '@type': 'group',
      data: holder({ inner: { '@type': 'group', data: holder({ deep: text }) } }),
    },
    slider: { '@type': 'slider', slides: [{ '@id': 'slide' }] },
  },
  ['group', 'grid', 'slider'],
);
const ids = (visits: Array<{ id: string }>) => visits.map(({ id }) => id).join(' ');

test('all three container forms are walked in reading order', () => {
  expect(ids(walkBlocks(page))).toBe('group inner deep grid cell slider slide');
  expect(ids(walkBlocks(page, { unlisted: true }))).toContain('unlisted');
  expect(findBlock(page, 'deep')!.parent!.id).toBe('inner');
});

test('layout ids that lead to no block are skipped', () => {
  const items = [null, '', 'undefined', 'gone', 'constructor', 'a', 'a'] as string[];
  expect(getBlocks(holder({ a: text, undefined: text }, items))).toEqual([['a', text]]);
});

test('the fields are found by their ending', () => {
  const prefixed = {
    'volto.blocks': {},
    my_blocks: { a: text },
    my_blocks_layout: { items: ['a'] },
  };
  expect(ids(walkBlocks(prefixed))).toBe('a');
});

test('mapping goes children first, leaves the original alone and shares what did not change', () => {
  const before = JSON.stringify(page);
  const order: string[] = [];
  const mapped = mapBlocks(page, (data, { id }) => {
    order.push(id);
    return id === 'deep' || id === 'group' ? { ...data, seen: true } : data;
  });
  expect(order.indexOf('deep')).toBeLessThan(order.indexOf('group'));
  expect([findBlock(mapped, 'deep')!.data.seen, findBlock(mapped, 'group')!.data.seen]).toEqual([
    true,
    true,
  ]);
  expect(mapped.blocks!.grid).toBe(page.blocks!.grid);
  expect(JSON.stringify(page)).toBe(before);
});

test('replacing a value keeps arrays as arrays', () => {
  expect(replaceAt({ list: [{ a: 1 }, { a: 2 }] }, ['list', 1, 'a'], 3)).toEqual({
    list: [{ a: 1 }, { a: 3 }],
  });
});

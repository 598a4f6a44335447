import fc from 'fast-check';
import { walkBlocks } from '../walk';
import { changeBlock } from './changeBlock';
import { changedFields } from './changedFields';
import { insertBlock } from './insertBlock';
import { moveBlock } from './moveBlock';
import { removeBlock } from './removeBlock';
import { locateBlock, neighbourOf, shownIds } from './outline';

const leaf = () => ({ '@type': 'unknown', kept: { deep: [1] } });
const holder = (blocks) => ({ blocks, blocks_layout: { items: Object.keys(blocks), footer: [] } });

function freeze(value) {
  if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

const page = freeze({
  title: 'A page',
  ...holder({
    a: leaf(),
    grid: { '@type': 'grid', ...holder({ b: leaf(), c: leaf() }) },
    tabs: { '@type': 'tabs', data: holder({ tab: { '@type': 'tab', ...holder({ d: leaf() }) } }) },
  }),
});
const outline = (holder) =>
  walkBlocks(holder)
    .map(({ id, parent }) => (parent ? `${parent.id}/${id}` : id))
    .join(' ');

test.each([
  [{ before: 'a' }, 'x a grid grid/b grid/c tabs tabs/tab tab/d'],
  [{ after: 'b' }, 'a grid grid/b grid/x grid/c tabs tabs/tab tab/d'],
  [{ inside: 'tabs' }, 'a grid grid/b grid/c tabs tabs/tab tab/d tabs/x'],
  [{ inside: null }, 'a grid grid/b grid/c tabs tabs/tab tab/d x'],
])('inserts at %j', (place, expected) => {
  expect(outline(insertBlock(page, 'x', leaf(), place))).toBe(expected);
});

test('removes a container with its children', () => {
  expect(outline(removeBlock(page, 'tab'))).toBe('a grid grid/b grid/c tabs');
});

test('moves between containers', () => {
  expect(outline(moveBlock(page, 'grid', { before: 'd' }))).toBe(
    'a tabs tabs/tab tab/grid grid/b grid/c tab/d',
  );
});

test('what cannot be done gives the same page', () => {
  expect(moveBlock(page, 'tabs', { after: 'd' })).toBe(page);
  expect(moveBlock(page, 'a', { after: 'a' })).toBe(page);
  expect(insertBlock(page, 'a', leaf(), { inside: null })).toBe(page);
  expect(removeBlock(page, 'gone')).toBe(page);
  expect(changeBlock(page, 'd', leaf())).toBe(page);
});

test('keeps prefixed field names, other regions, unlisted blocks and dangling ids', () => {
  const odd = {
    my_blocks: { a: leaf(), unlisted: leaf() },
    my_blocks_layout: { items: ['gone', 'a'], footer: ['unlisted'] },
  };
  const added = insertBlock(odd, 'x', leaf(), { after: 'a' });
  expect(added.my_blocks_layout.items).toEqual(['gone', 'a', 'x']);
  expect(neighbourOf(added, 'a', -1)).toBeUndefined();
  expect(removeBlock(added, 'x')).toEqual(odd);
});

test('an id that two regions list shows in the first, and leaves both', () => {
  const twice = {
    blocks: { a: leaf(), b: leaf() },
    blocks_layout: { left: ['a', 'b'], items: ['a'] },
  };
  expect(walkBlocks(twice).map(({ id, region }) => `${region}/${id}`)).toEqual([
    'items/a',
    'left/b',
  ]);
  expect(moveBlock(twice, 'a', { inside: null, region: 'right' }).blocks_layout).toEqual({
    items: [],
    left: ['b'],
    right: ['a'],
  });
});

test('a block that fills a cell takes its place', () => {
  expect(outline(moveBlock(page, 'a', { after: 'b', fills: true }))).toBe(
    'grid grid/a grid/c tabs tabs/tab tab/d',
  );
  expect(moveBlock(page, 'b', { after: 'b', fills: true })).toBe(page);
});

test('changing data keeps the identity of the list of ids', () => {
  expect(shownIds(changeBlock(page, 'a', { '@type': 'unknown' }), [])).toBe(shownIds(page, []));
});

test('look-ups follow a change to a child, and to which children there are', () => {
  const changed = changeBlock(page, 'b', { '@type': 'other' });
  expect(locateBlock(changed, 'c').parent.data).toBe(changed.blocks.grid);
  const refilled = changeBlock(changed, 'grid', { '@type': 'grid', ...holder({ x: leaf() }) });
  expect(locateBlock(refilled, 'b')).toBeUndefined();
  expect(shownIds(refilled, ['blocks', 'grid'])).toEqual(['x']);
});

test('changed fields are those that differ in value, with null for an emptied one', () => {
  const before = { title: 'A', tags: ['x'], note: 'n', date: null };
  expect(changedFields(before, { title: 'B', tags: ['x'] })).toEqual({ title: 'B', note: null });
});

test('any sequence keeps layouts and blocks in step and leaves other blocks identical', () => {
  const step = fc.tuple(
    fc.constantFrom('insert', 'change', 'remove', 'move'),
    fc.constantFrom('before', 'after', 'inside'),
    fc.constantFrom('items', 'left', 'footer'),
    fc.nat(),
    fc.nat(),
  );
  const property = fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
    let current = page;
    steps.forEach(([kind, side, region, one, other], serial) => {
      const before = walkBlocks(current);
      if (before.length === 0) return;
      const [target, anchor] = [before[one % before.length], before[other % before.length]];
      const isOnPage = side === 'inside' && other % 5 === 0;
      const place = { [side]: isOnPage ? null : anchor.id, region };
      current = freeze(
        {
          insert: () => insertBlock(current, `new${serial}`, leaf(), place),
          change: () => changeBlock(current, target.id, { ...target.data, serial }),
          remove: () => removeBlock(current, target.id),
          move: () => moveBlock(current, target.id, place),
        }[kind](),
      );
      const after = walkBlocks(current);
      const removed =
        kind === 'remove' ? before.filter(({ path }) => path.includes(target.id)) : [];
      expect(after).toHaveLength(before.length - removed.length + Number(kind === 'insert'));
      expect(walkBlocks(current, { unlisted: true })).toHaveLength(after.length);
      expect(new Set(after.map(({ id }) => id)).size).toBe(after.length);
      const holders = [current, ...after.map(({ data }) => data.data ?? data)];
      for (const { blocks = {}, blocks_layout = {} } of holders)
        expect(Object.values(blocks_layout).flat().sort()).toEqual(Object.keys(blocks).sort());
      if (kind === 'insert')
        expect(locateBlock(current, `new${serial}`).region).toBe(
          side === 'inside' ? region : anchor.region,
        );
      const involved = [...target.path, ...anchor.path];
      for (const visit of before) {
        if (involved.includes(visit.id) || removed.includes(visit)) continue;
        expect(locateBlock(current, visit.id).data).toBe(visit.data);
      }
    });
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

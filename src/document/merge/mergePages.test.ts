import fc from 'fast-check';
import type { BlockHolder } from '../../registry/types/content';
import { changeBlock } from '../operations/changeBlock';
import { insertBlock } from '../operations/insertBlock';
import { moveBlock } from '../operations/moveBlock';
import { locateBlock, siblingsOf } from '../operations/outline';
import { removeBlock } from '../operations/removeBlock';
import { walkBlocks } from '../walk';
import { mergePages } from './mergePages';
import type { Side } from './types';

const text = (plaintext = '') => ({ '@type': 'slate', plaintext });
const holder = (blocks: Record<string, object>) =>
  ({ blocks, blocks_layout: { items: Object.keys(blocks) } }) as BlockHolder;
const box = (blocks: Record<string, object>) => ({ '@type': 'box', ...holder(blocks) });
const base = {
  title: 'T',
  ...holder({
    a: text(),
    b: text(),
    box1: box({ c: text(), d: text(), box2: box({ e: text() }) }),
    box3: { '@type': 'tabs', data: holder({ f: text() }) },
    g: text(),
  }),
};
const write = (page: BlockHolder, id: string, plaintext: string) =>
  changeBlock(page, id, { ...locateBlock(page, id)!.data, plaintext });
const ids = (page: BlockHolder) => walkBlocks(page).map(({ id }) => id);

function merge(
  mine: BlockHolder,
  theirs: BlockHolder,
  side: Side = 'mine',
  from: BlockHolder = base,
) {
  const conflicts = new Set<string>();
  const page = mergePages({ base: from, mine, theirs }, ({ key }) => (conflicts.add(key), side));
  return { page, conflicts: [...conflicts] };
}

test('an edit follows its block into another container', () => {
  const moved = moveBlock(base, 'a', { inside: 'box2' });
  expect(merge(moved, write(base, 'a', 'x'))).toEqual({
    page: write(moved, 'a', 'x'),
    conflicts: [],
  });
});

test('the same block or field changed twice is a conflict, and the rest still merges', () => {
  const mine = { ...write(write(base, 'e', 'mine'), 'a', 'x'), title: 'M' };
  const theirs = { ...write(base, 'e', 'theirs'), title: 'O' };
  expect(merge(mine, theirs)).toEqual({ page: mine, conflicts: ['field:title', 'block:e'] });
  expect(merge(mine, theirs, 'theirs').page).toEqual(write(theirs, 'a', 'x'));
});

test('deleting a container that the other worked in is one conflict', () => {
  const mine = removeBlock(base, 'box1');
  const theirs = moveBlock(write(base, 'e', 'x'), 'a', { inside: 'box2' });
  expect(merge(mine, theirs)).toEqual({ page: mine, conflicts: ['block:box1'] });
  expect(merge(mine, theirs, 'theirs').page).toEqual(theirs);
});

test('moves of different blocks combine, and containers moved into each other do not', () => {
  const both = merge(
    moveBlock(base, 'a', { after: 'b' }),
    moveBlock(base, 'g', { before: 'box3' }),
  );
  expect(both.page.blocks_layout?.items).toEqual(['b', 'a', 'box1', 'g', 'box3']);
  expect(both.conflicts).toEqual([]);
  const theirs = moveBlock(base, 'box3', { inside: 'box1' });
  expect(merge(moveBlock(base, 'box1', { inside: 'box3' }), theirs, 'theirs')).toEqual({
    page: theirs,
    conflicts: ['order'],
  });
});

test('what a backend adds on reading is no change', () => {
  const page = (read: string, more = {}) =>
    holder({
      i: { '@type': 'image', url: '/i', image_scales: { image: [read] }, ...more },
      t: {
        '@type': 'teaser',
        overwrite: false,
        title: read,
        href: [{ '@id': '/t', read }],
        ...more,
      },
    });
  const mine = page('old', { align: 'left' });
  expect(merge(mine, page('new'), 'theirs', page('old'))).toEqual({ page: mine, conflicts: [] });
});

test('repeated ids and unlisted blocks are kept', () => {
  const page = (one: string, two: string) => ({
    blocks: { p: box({ x: text(one) }), q: box({ x: text(two) }), unlisted: text() },
    blocks_layout: { items: ['p', 'q'] },
  });
  expect(merge(page('1', ''), page('', '2'), 'mine', page('', ''))).toEqual({
    page: page('1', '2'),
    conflicts: [],
  });
});

test('blocks that each side put in a new region of one container do not conflict', () => {
  const mine = moveBlock(base, 'a', { inside: 'box1', region: 'left' });
  const theirs = write(moveBlock(base, 'c', { inside: 'box1', region: 'right' }), 'box1', 'x');
  const { page, conflicts } = merge(mine, write(theirs, 'a', 'y'));
  expect(conflicts).toEqual([]);
  expect(page.blocks!.box1).toMatchObject({
    plaintext: 'x',
    blocks: { a: text('y') },
    blocks_layout: { items: ['d', 'box2'], left: ['a'], right: ['c'] },
  });
});

const REGIONS = ['items', 'left', 'right'];
const steps = fc.array(fc.tuple(fc.nat(5), fc.nat(30), fc.nat(30)), { maxLength: 5 });

function edit(side: Side, list: number[][]) {
  return list.reduce<BlockHolder>((page, [kind, one = 0, two = 0], step) => {
    const all = ids(page);
    const [id, other] = [all[one % all.length], all[two % all.length]];
    const mark = `${side}${step}`;
    if (!id || !other || kind === 0) return { ...page, [`field${one % 3}`]: mark };
    const place =
      other.startsWith('box') && two % 2
        ? { inside: other, region: REGIONS[one % 3] }
        : { before: other };
    if (kind === 1) return removeBlock(page, id);
    if (kind === 2) return insertBlock(page, mark, text(mark), place);
    return kind === 3 ? moveBlock(page, id, place) : write(page, id, mark);
  }, base);
}

const marks = (page: BlockHolder) => JSON.stringify(page).match(/(mine|theirs)\d/g) ?? [];
const parentOf = (page: BlockHolder, id: string) =>
  `${locateBlock(page, id)?.parent?.id}/${locateBlock(page, id)?.region}`;

test('no change of either side is lost, unless the other side was chosen in a conflict', () => {
  let clean = 0;
  const property = fc.property(steps, steps, fc.boolean(), (my, their, prefersMine) => {
    const sides = { mine: edit('mine', my), theirs: edit('theirs', their) };
    const winner = prefersMine ? 'mine' : 'theirs';
    const { page, conflicts } = merge(sides.mine, sides.theirs, winner);
    const result = ids(page);
    expect(new Set(result).size).toBe(result.length);
    expect(merge(sides.mine, base).page).toEqual(sides.mine);
    expect(merge(base, sides.theirs).page).toEqual(sides.theirs);
    expect(marks(page)).toEqual(expect.arrayContaining(marks(sides[winner])));
    const everywhere = ids(sides.mine).filter((id) => ids(sides.theirs).includes(id));
    expect(result).toEqual(expect.arrayContaining(everywhere));
    if (conflicts.length > 0) return;

    clean += 1;
    for (const side of Object.values(sides)) {
      expect(marks(page)).toEqual(expect.arrayContaining(marks(side)));
      expect(result.filter((id) => locateBlock(base, id) && !locateBlock(side, id))).toEqual([]);
      for (const id of ids(side))
        if (parentOf(side, id) !== parentOf(base, id))
          expect(parentOf(page, id)).toBe(parentOf(side, id));
      const stayed = everywhere.filter((id) =>
        [sides.mine, sides.theirs].every((one) => parentOf(one, id) === parentOf(base, id)),
      );
      const precedes = (of: BlockHolder, a: string, b: string) =>
        siblingsOf(of, a).indexOf(a) < siblingsOf(of, a).indexOf(b);
      for (const a of stayed)
        for (const b of stayed)
          if (
            parentOf(base, a) === parentOf(base, b) &&
            precedes(base, a, b) &&
            precedes(side, b, a)
          )
            expect(precedes(page, b, a)).toBe(true);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
  expect(clean).toBeGreaterThan(70);
});

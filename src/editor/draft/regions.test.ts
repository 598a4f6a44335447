import fc from 'fast-check';
import { getBlocks } from '../../document/blockFields';
import { locateBlock } from '../../document/operations/outline';
import { walkBlocks } from '../../document/walk';
import { config } from '../../registry/config';
import { addChosen } from '../chooser/addChosen';
import { deleteBlocks, duplicateBlocks } from './blockCommands';
import { focusNeighbour } from './commands';
import { blocksConfigOf, containerAt, plainIntl } from './containers';
import { Draft } from './Draft';
import { moveBlocks, shiftBlocks } from './moveCommands';

const of = (type, more = {}) => ({ '@type': type, ...more });
const holder = (regions) => ({
  blocks: Object.assign({}, ...Object.values(regions)),
  blocks_layout: Object.fromEntries(
    Object.entries(regions).map(([name, blocks]) => [name, Object.keys(blocks)]),
  ),
});
const withRegions = (regions) => ({
  blockSchema: {
    fieldsets: [],
    properties: Object.fromEntries(
      Object.entries(regions).map(([name, rules]) => [name, { widget: 'blocks_layout', ...rules }]),
    ),
  },
});
const REGIONS = {
  left: { defaultBlockType: 'text' },
  middle: { allowedBlocks: ['image'] },
  right: { allowedBlocks: ['text', 'image'], maxLength: 1 },
};
const blocksConfig = {
  text: {},
  image: {},
  spread: withRegions(REGIONS),
  doll: withRegions({ items: { defaultBlockType: 'doll' } }),
  shelf: { maxLength: 5, allowedBlocks: ['text'], blocksConfig: { text: { title: 'Label' } } },
  drawer: { partOf: 'chest' },
  chest: {},
};
const start = holder({
  items: {
    a: of('text'),
    spread: of(
      'spread',
      holder({ left: { b: of('text') }, middle: { c: of('image') }, right: { hole: of('empty') } }),
    ),
    shelf: of('shelf', {
      maxLength: 2,
      allowedBlocks: [],
      ...holder({ items: { d: of('text') } }),
    }),
    chest: of('chest', holder({ items: { drawer: of('drawer') } })),
  },
});

function open() {
  const draft = new Draft(start);
  draft.openContainers.set('spread', Object.keys(REGIONS));
  return draft;
}

const types = (draft, id) =>
  Object.keys(REGIONS).map((name) =>
    getBlocks(draft.block(id), name)
      .map(([, data]) => data['@type'])
      .join(),
  );
const add = (draft, type, place) => {
  addChosen(draft, type, place, plainIntl);
  return draft.state.selection.blocks[0];
};

beforeEach(() => {
  jest.useFakeTimers();
  config.blocks = { blocksConfig, requiredBlocks: [] };
  config.settings = { defaultBlockType: 'text' };
});

test('a new or emptied region gets its default type, its only type or an unfilled cell', () => {
  const draft = open();
  expect(types(draft, add(draft, 'spread', { inside: null }))).toEqual(['text', 'image', 'empty']);
  const filled = add(draft, 'image', { after: 'hole' });
  expect(types(draft, 'spread')).toEqual(['text', 'image', 'image']);
  const before = draft.state.page;
  deleteBlocks(draft, ['b', 'c', filled]);
  expect(draft.block('b')).toBeUndefined();
  expect(types(draft, 'spread')).toEqual(['text', 'image', 'empty']);
  draft.undo();
  expect(draft.state.page).toBe(before);
});

test('a container that is its own default comes to an end', () => {
  const draft = open();
  const inner = walkBlocks(draft.block(add(draft, 'doll', { inside: null })));
  expect(inner.map(({ data }) => data['@type'])).toEqual(['doll', 'empty']);
});

test('steps lead through the regions that take the block', () => {
  const draft = open();
  const trail = Array.from({ length: 4 }, () => {
    shiftBlocks(draft, ['a'], 1);
    return locateBlock(draft.state.page, 'a').region;
  });
  expect(trail).toEqual(['left', 'left', 'right', 'items']);
  expect(types(draft, 'spread')).toEqual(['text', 'image', 'empty']);
  focusNeighbour(draft, 'c', -1);
  expect(draft.state.selection.blocks).toEqual(['b']);
});

test.each([
  ['ruleAllowedBlocks', 'b', { after: 'c' }],
  ['ruleMaxLength', 'b', { inside: 'spread', region: 'right' }],
  ['rulePartOf', 'drawer', { inside: null }],
])('%s keeps %s in its place', (rule, id, place) => {
  const draft = open();
  moveBlocks(draft, [id], place);
  expect([draft.state.notice.message.id, draft.state.page]).toEqual([rule, start]);
});

test('usable rules in a block’s data come before its type’s, and its blocksConfig holds inside', () => {
  expect(containerAt(start, { after: 'd' })).toMatchObject({
    maxLength: 2,
    allowedBlocks: ['text'],
  });
  expect(blocksConfigOf(start, 'd')).toMatchObject({ text: { title: 'Label' }, image: {} });
  expect(blocksConfigOf(start, 'b')).toBe(blocksConfig);
});

test('whatever is done, ids stay unique and every region stays filled and within its rules', () => {
  const step = fc.tuple(fc.nat(5), fc.nat(), fc.nat());
  const property = fc.property(fc.array(step, { maxLength: 20 }), (steps) => {
    const draft = open();
    for (const [kind, one, other] of steps) {
      const ids = walkBlocks(draft.state.page).map(({ id }) => id);
      const [id, after] = [ids[one % ids.length], ids[other % ids.length]];
      if (!id) return;
      [
        () => add(draft, ['text', 'image', 'spread'][one % 3], { after }),
        () => deleteBlocks(draft, [id]),
        () => duplicateBlocks(draft, [id]),
        () => moveBlocks(draft, [id], { after }),
        () => shiftBlocks(draft, [id], 1),
        () => shiftBlocks(draft, [id], -1),
      ][kind]();
      const visits = walkBlocks(draft.state.page, { unlisted: true });
      expect(new Set(visits.map((visit) => visit.id)).size).toBe(visits.length);
      expect(visits.filter(({ region }) => !region)).toEqual([]);
      for (const visit of visits.filter(({ data }) => data['@type'] === 'spread'))
        expect(types(draft, visit.id).join(' ')).toMatch(
          /^\S+ ((image|empty),?)+ (text|image|empty)$/,
        );
    }
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});

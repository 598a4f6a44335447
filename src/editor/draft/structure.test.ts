import fc from 'fast-check';
import { oncePerPage } from '../../blocks/oncePerPage';
import { changeBlock } from '../../document/operations/changeBlock';
import { cloneBlock } from '../../document/operations/cloneBlock';
import { walkBlocks } from '../../document/walk';
import { config } from '../../registry/config';
import { blockCallbacks } from '../canvas/blockCallbacks';
import { deleteBlocks, duplicateBlocks } from './blockCommands';
import { Draft } from './Draft';
import { insertBlocks } from './insertBlocks';
import { moveBlocks, shiftBlocks } from './moveCommands';
import { newId } from '../../document/newId';
import { extendSelection, selectAllBlocks, selectUpTo } from './selectCommands';

const holder = (blocks) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const of = (type, more = {}) => ({ '@type': type, ...more });
const blocksConfig = {
  text: {},
  image: {},
  title: { id: 'title', restricted: oncePerPage },
  secret: { restricted: true },
  box: {},
  notes: { allowedBlocks: ['text'] },
  pair: { maxLength: 2 },
  form: { cloneData: (data) => ['form-copy', { ...data, answers: [] }] },
};
const start = holder({
  title: of('title'),
  a: of('text'),
  box: of('box', {
    data: holder({ b: of('image'), notes: of('notes', holder({ c: of('text') })) }),
  }),
  pair: of('pair', holder({ d: of('text', { required: true }) })),
  locked: of('text', { readOnly: true }),
  last: of('text', { fixed: true, disableNewBlocks: true }),
});
const outline = ({ state }) =>
  walkBlocks(state.page)
    .map(({ id, parent }) => (parent ? `${parent.id}/${id}` : id))
    .join(' ');

function open() {
  const draft = new Draft(start);
  for (const id of ['box', 'notes', 'pair']) draft.openContainers.set(id, ['items']);
  return draft;
}

beforeEach(() => {
  jest.useFakeTimers();
  config.blocks = { blocksConfig, requiredBlocks: ['title'] };
  config.settings = { defaultBlockType: 'text' };
});

test.each([
  ['ruleRequired', (calls) => calls.onDeleteBlock('title')],
  ['ruleRequired', (calls) => calls.onDeleteBlock('pair')],
  ['ruleRequired', (calls) => calls.onMutateBlock('d', of('image'))],
  ['ruleRequired', (calls) => calls.onChangeField('blocks_layout', { items: [] })],
  ['ruleFixed', (calls) => calls.onMoveBlock(5, 0)],
  ['ruleFixed', (calls) => calls.onMoveBlock(1, 5)],
  ['ruleReadOnly', (calls) => calls.onChangeBlock('locked', of('text'))],
  ['ruleRestricted', (calls) => calls.onAddBlock('secret', 1)],
  ['ruleRestricted', (calls) => calls.onAddBlock('title', 1)],
  ['ruleRestricted', (calls) => calls.onMutateBlock('a', of('secret'))],
  ['ruleAllowedBlocks', (calls) => calls.onInsertBlock('c', of('image'))],
  ['ruleAllowedBlocks', (calls) => calls.onChangeBlock('c', of('image'))],
  ['ruleDisableNewBlocks', (calls) => calls.onAddBlock('text')],
  [
    'ruleMaxLength',
    (calls) =>
      calls.onChangeBlock(
        'pair',
        of('pair', holder({ ...start.blocks.pair.blocks, x: of('text'), y: of('text') })),
      ),
  ],
])('%s stops an add-on, case %#', (rule, act) => {
  const draft = open();
  draft.noteGesture();
  act(blockCallbacks(draft, 'a'));
  expect(draft.state).toMatchObject({ canUndo: false, notice: { message: { id: rule } } });
  expect(draft.state.page).toBe(start);
});

test('what a container does not take goes after it, and what fits nowhere is given back', () => {
  const draft = open();
  const blocks = Object.entries({ w: of('text'), x: of('image'), y: of('title'), z: of('text') });
  const result = insertBlocks(draft, blocks, { after: 'c' });
  expect(outline(draft)).toContain('notes/c notes/w box/x box/z pair');
  expect(result).toEqual({ inserted: ['w', 'x', 'z'], refused: [blocks[2]] });
  expect(draft.state.notice).toMatchObject({ isRefusal: true, values: { count: 1 } });
  draft.undo();
  expect(draft.state.page).toBe(start);
});

test('stepping down enters each container that takes the block, and stops at a fixed one', () => {
  const draft = open();
  const parents = Array.from({ length: 9 }, () => {
    shiftBlocks(draft, ['b'], 1);
    return walkBlocks(draft.state.page).find(({ id }) => id === 'b').parent?.id ?? '-';
  });
  expect(parents.join(' ')).toBe('box - pair pair - - - - -');
  expect(outline(draft)).toMatch(/locked b last$/);
});

test('a range that leaves a container takes all of it, and deleting spares what is required', () => {
  const draft = open();
  draft.select(['c']);
  selectUpTo(draft, 'title');
  expect(draft.state.selection.blocks).toEqual(['title', 'a', 'box']);
  deleteBlocks(draft, draft.state.selection.blocks);
  expect(outline(draft)).toBe('title pair pair/d locked last');
  draft.undo();
  expect(draft.state.selection.blocks).toEqual(['title', 'a', 'box']);
  expect(draft.state.focusRequest).toMatchObject({ block: 'title', whole: true });
});

test('a copy has new ids at every depth, obeys cloneData and is not tied to its place', () => {
  const form = of('form', { block: 'form', answers: [1], required: true });
  const original = of('box', { fixed: true, data: holder({ inner: of('box', holder({ form })) }) });
  const [id, copy] = cloneBlock(original, blocksConfig, newId);
  const [, inner, last] = walkBlocks(holder({ [id]: copy }));
  expect([inner.id, last.id]).toEqual(Array(2).fill(expect.stringMatching(/^[\da-f-]{36}$/)));
  expect(last.data).toEqual(of('form', { block: last.id, answers: [] }));
  expect(copy.fixed).toBeUndefined();
});

function expectValid({ page, selection }) {
  const visits = walkBlocks(page);
  const ids = visits.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids).toEqual(expect.arrayContaining(['title', 'd']));
  expect(ids.filter((id) => selection.blocks.includes(id))).toEqual(selection.blocks);
  for (const list of [page, ...visits.map(({ data }) => data.data ?? data)]) {
    const items = list.blocks_layout?.items ?? [];
    expect(items.toSorted()).toEqual(Object.keys(list.blocks ?? {}).sort());
    const types = items.map((id) => list.blocks[id]['@type']);
    expect(types).not.toContain('secret');
    if (list['@type'] === 'notes') expect(types.filter((type) => type !== 'text')).toEqual([]);
    if (list['@type'] === 'pair') expect(items.length).toBeLessThan(3);
  }
  if (ids.includes('last')) expect(page.blocks_layout.items.at(-1)).toBe('last');
  expect(visits.find(({ id }) => id === 'locked')?.data.note).toBeUndefined();
}

test('any sequence of commands keeps the page valid, and undoing it all gives the start', () => {
  const fresh = (type) => [newId(), of(type, /box|notes|pair/.test(type) ? holder({}) : {})];
  const commands = {
    insert: ({ draft, place, types }) => insertBlocks(draft, types.map(fresh), place),
    replace: ({ draft, place, types, ids }) =>
      insertBlocks(draft, types.map(fresh), place, { replacing: ids }),
    change: ({ draft, id }) =>
      draft.change((page) => changeBlock(page, id, { ...draft.block(id), note: 1 })),
    remove: ({ draft, ids }) => deleteBlocks(draft, ids),
    duplicate: ({ draft, ids }) => duplicateBlocks(draft, ids),
    move: ({ draft, ids, place }) => moveBlocks(draft, ids, place),
    shift: ({ draft, ids, step }) => shiftBlocks(draft, ids, step),
    select: ({ draft, id }) => draft.select([id]),
    toggle: ({ draft, id }) => blockCallbacks(draft, id).onSelectBlock(id, true),
    range: ({ draft, id }) => selectUpTo(draft, id),
    extend: ({ draft, step }) => extendSelection(draft, step),
    all: ({ draft }) => selectAllBlocks(draft),
    undo: ({ draft }) => draft.undo(),
    redo: ({ draft }) => draft.redo(),
  };
  const action = fc.record({
    name: fc.constantFrom(...Object.keys(commands)),
    side: fc.constantFrom('before', 'after', 'inside'),
    step: fc.constantFrom(-1, 1),
    types: fc.array(fc.constantFrom(...Object.keys(blocksConfig)), { maxLength: 4 }),
    pick: fc.nat(),
  });
  const property = fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
    const draft = open();
    draft.select(['a']);
    for (const { name, side, pick, ...rest } of actions) {
      const visits = walkBlocks(draft.state.page);
      const { id } = visits[pick % visits.length];
      commands[name]({
        ...rest,
        draft,
        id,
        ids: draft.state.selection.blocks,
        place: { [side]: id },
      });
      expectValid(draft.state);
    }
    while (draft.state.canUndo) draft.undo();
    expect(draft.state.page).toBe(start);
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

import { holderPathInside } from '../../document/operations/holders';
import { shownIds } from '../../document/operations/outline';
import { config } from '../../registry/config';
import { blockCallbacks } from '../canvas/blockCallbacks';
import { findHolder } from '../canvas/hosted/findHolder';
import { deleteBlocks } from './blockCommands';
import { focusNeighbour } from './commands';
import { plainIntl } from './containers';
import { Draft } from './Draft';
import { hostedLists } from './hostedLists';
import { insertBlocks } from './insertBlocks';
import { shiftBlocks } from './moveCommands';
import { selectUpTo } from './selectCommands';
import { withOrigin } from './staleData';

const text = (plaintext = '') => ({ '@type': 'slate', plaintext });
const holder = (blocks) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const panels = (blocks) => ({ '@type': 'panels', data: holder(blocks) });
const idsIn = (draft, id) => shownIds(draft.state.page, holderPathInside(draft.state.page, id));

/** Three panels, of which the second is folded away. */
function open(rules = {}) {
  const draft = new Draft(
    holder({
      before: text(),
      host: panels({
        one: { title: 'One', ...holder({ a: text(), b: text() }) },
        two: holder({ c: text() }),
        three: holder({ d: text() }),
      }),
      after: text(),
    }),
  );
  for (const id of ['one', 'two', 'three']) {
    draft.openContainers.set(id, ['items']);
    hostedLists.set(id, {
      host: 'host',
      rules: () => ({ defaultBlockType: 'slate', ...rules }),
      isShown: () => id !== 'two',
    });
  }
  return draft;
}

beforeAll(() => {
  for (const id of ['slate', 'image', 'panels']) config.blocks.blocksConfig[id] = { id, title: id };
});
afterEach(() => hostedLists.clear());

test('arrows and moves pass through the open panels only', () => {
  const draft = open();
  focusNeighbour(draft, 'b', 1);
  expect(draft.state.selection.blocks).toEqual(['d']);
  focusNeighbour(draft, 'd', 1);
  expect(draft.state.selection.blocks).toEqual(['after']);
  shiftBlocks(draft, ['b'], 1);
  expect(idsIn(draft, 'three')).toEqual(['b', 'd']);
  shiftBlocks(draft, ['before'], 1);
  expect(idsIn(draft, 'one')).toEqual(['before', 'a']);
  shiftBlocks(draft, ['d'], 1);
  expect(idsIn(draft, null)).toEqual(['host', 'd', 'after']);
});

test('the host stands in for a panel, and for the blocks of one that is not drawn', () => {
  const draft = open();
  draft.select(['a']);
  selectUpTo(draft, 'd');
  expect(draft.state.selection.blocks).toEqual(['host']);
  hostedLists.delete('two');
  draft.focus('c');
  expect(draft.state.focusRequest?.block).toBe('host');
});

test('an emptied panel keeps its title and gets a block, which has the focus', () => {
  const draft = open();
  deleteBlocks(draft, ['a', 'b']);
  const [filler] = idsIn(draft, 'one');
  expect(draft.block(filler)?.['@type']).toBe('slate');
  expect(draft.block('one')?.title).toBe('One');
  expect(draft.state.focusRequest?.block).toBe(filler);
});

test('what a list does not take goes after its host, and never among the panels', () => {
  const draft = open({ allowedBlocks: ['slate'] });
  insertBlocks(draft, [['picture', { '@type': 'image' }]], { after: 'a' });
  expect(idsIn(draft, null)).toEqual(['before', 'host', 'picture', 'after']);
});

test('a holder is found by its blocks, unless their ids are elsewhere too', () => {
  const twin = holder({ a: text('twin') });
  const first = holder({ a: text() });
  const empty = holder({});
  const page = holder({ host: panels({ first, twin, empty }) });
  expect(findHolder(page, 'host', { ...page, ...first })).toBe('first');
  expect(findHolder(page, 'host', JSON.parse(JSON.stringify(first)))).toBe('first');
  expect(findHolder(page, 'host', empty)).toBe('empty');
  expect(findHolder(page, 'host', twin)).toBeUndefined();
  expect(findHolder(page, 'host', holder({ new: text() }))).toBeUndefined();
});

test('a host that writes out-of-date data changes only what it meant to', () => {
  const draft = open();
  const { onChangeBlock } = blockCallbacks(draft, 'host', plainIntl);
  const stale = withOrigin(draft.block('host'), 'host', draft.block('host'));
  onChangeBlock('a', text('typed since'));
  deleteBlocks(draft, ['b']);
  const { one, three } = stale.data.blocks;
  const longer = holder({ ...one.blocks, e: text() });
  onChangeBlock('host', { ...stale, title: 'Late' });
  onChangeBlock('host', { ...stale, data: holder({ one: { ...one, ...longer }, three }) });

  expect(draft.block('host')).toStrictEqual({
    ...panels({ one: { title: 'One', ...holder({ a: text('typed since'), e: text() }) }, three }),
    title: 'Late',
  });
});

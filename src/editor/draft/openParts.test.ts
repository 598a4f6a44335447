import { locateBlock } from '../../document/operations/outline';
import { config } from '../../registry/config';
import { focusNeighbour } from './commands';
import { Draft } from './Draft';
import { shiftBlocks } from './moveCommands';
import { openPartsOf } from './openParts';

const text = { '@type': 'text' };
const holder = (blocks) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const of = (type, blocks) => ({ '@type': type, ...holder(blocks) });
const tabs = of('tabs', {
  first: of('tab', { a: text }),
  second: of('tab', { b: text, box: of('box', { c: text }) }),
  third: of('tab', { d: text }),
});

function open() {
  jest.useFakeTimers();
  const blocksConfig = {
    text: {},
    box: {},
    tabs: { allowedBlocks: ['tab'] },
    tab: { partOf: 'tabs' },
  };
  config.blocks = { blocksConfig, requiredBlocks: [] };
  const draft = new Draft(holder({ above: text, tabs, shut: of('box', { e: text }), below: text }));
  for (const id of ['tabs', 'first', 'second', 'third', 'box'])
    draft.openContainers.set(id, ['items']);
  openPartsOf(draft).set('tabs', 'second');
  return draft;
}

test.each([
  ['above', 1, ['above', 'b', 'box']],
  ['shut', -1, ['b', 'box', 'shut']],
])('moving %s enters the open tab', (id, step, items) => {
  const draft = open();
  shiftBlocks(draft, [id], step);
  expect(locateBlock(draft.state.page, 'second').data.blocks_layout.items).toEqual(items);
});

test.each([
  ['above', 1, 'b c shut below'],
  ['below', -1, 'shut c b above'],
  ['first', 1, 'second third shut below'],
])('arrows from %s visit what is on show', (start, step, expected) => {
  const draft = open();
  const trail = [start];
  while (focusNeighbour(draft, trail.at(-1), step)) trail.push(draft.state.selection.blocks[0]);
  expect(trail.slice(1).join(' ')).toBe(expected);
});

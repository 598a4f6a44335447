/** @jest-environment jsdom */
import { Transforms } from 'slate';
import { getBlocks } from '../../document/blockFields';
import { Draft } from '../draft/Draft';
import { mergeWithNeighbour } from './commands/mergeWithNeighbour';
import { textFeatures } from './features';
import { marks } from './features/marks';
import { createTextEditor } from './model/createTextEditor';
import { caretAt, toRange } from './model/offsets';
import { toEditable } from './model/toEditable';
import { toStored } from './model/toStored';
import { TextSession } from './TextSession';

const el = (type, ...children) => ({
  type,
  children: children.map((child) => (typeof child === 'string' ? { text: child } : child)),
});
const link = (...children) => ({ ...el('link', ...children), data: { url: '/x' } });
const roundTrip = (value) => toStored(createTextEditor(toEditable(value)).children);
const nodesOf = (draft) => getBlocks(draft.state.page).flatMap(([, data]) => data.value);

function draftOf(...nodes) {
  const entries = nodes.map((node, index) => [`b${index}`, { '@type': 'slate', value: [node] }]);
  const blocks = Object.fromEntries(entries);
  return new Draft({ blocks, blocks_layout: { items: Object.keys(blocks) } });
}

function edit(node, selection, act) {
  const draft = draftOf(node);
  draft.select(['b0']);
  const session = new TextSession(draft, 'b0', draft.block('b0').value);
  textFeatures.forEach((feature) => feature.extend?.(session));
  Transforms.select(session.editor, toRange(session.editor, selection));
  act(session);
  session.sync();
  return draft;
}

beforeEach(() => jest.useFakeTimers());

test.each([
  ['nested marks', el('p', 'a', el('strong', 'b', el('em', 'c'), ''), '')],
  ['a link', el('p', '', link('', el('code', 'x'), ''), '.')],
  ['text beside a nested list', el('ul', el('li', 'one', el('ol', el('li', 'two'))))],
  ['unknown types and keys', { ...el('aside', { text: 'x', 'style-big': true }), styleName: 'y' }],
  ['keys on a mark', el('p', 'a', { ...el('u', 'b'), styleName: 'wavy' }, 'c')],
  ['an inline image', el('p', 'a', { ...el('img', ''), url: '/i' }, 'b')],
])('keeps %s', (_, node) => {
  expect(roundTrip([node])).toEqual([node]);
});

test.each([[undefined], ['text'], [[]], [[null]], [[{ type: 'p' }]], [[el('p')]]])(
  'opens %j as an empty paragraph',
  (value) => expect(roundTrip(value)).toEqual([el('p', '')]),
);

test('bold is stored as an element, with the plain text beside it', () => {
  const draft = edit(el('p', 'Go now'), { anchor: 3, focus: 6 }, marks.shortcuts['mod+b']);
  expect(draft.block('b0')).toEqual({
    '@type': 'slate',
    value: [el('p', 'Go ', el('strong', 'now'), '')],
    plaintext: 'Go now ',
  });
});

test.each([
  ['inside text', el('p', 'abcd'), 2, [el('p', 'ab'), el('p', 'cd')]],
  ['after a heading', el('h2', 'ab'), 2, [el('h2', 'ab'), el('p', '')]],
  ['before a heading', el('h2', 'ab'), 0, [el('p', ''), el('h2', 'ab')]],
  [
    'inside a link',
    el('p', '', link('ab'), ''),
    1,
    [el('p', '', link('a'), ''), el('p', '', link('b'), '')],
  ],
  ['in a list', el('ul', el('li', 'ab')), 1, [el('ul', el('li', 'a'), el('li', 'b'))]],
  [
    'in an empty item',
    el('ul', el('li', 'a'), el('li', '')),
    2,
    [el('ul', el('li', 'a')), el('p', '')],
  ],
])('Enter %s', (_, node, offset, expected) => {
  const draft = edit(node, caretAt(offset), ({ editor }) => editor.insertBreak());
  expect(nodesOf(draft)).toEqual(expected);
  expect(getBlocks(draft.state.page)).toHaveLength(expected.length);
  draft.undo();
  expect(nodesOf(draft)).toEqual([node]);
  expect(draft.state.selection).toEqual({ blocks: ['b0'], text: caretAt(offset) });
});

test('pasted lines become blocks, whatever their line ends', () => {
  const clipboard = { getData: (type) => (type === 'text/plain' ? '1\r\n\r\n2\n3' : '') };
  const draft = edit(el('p', 'ab'), caretAt(1), ({ editor }) => editor.insertData(clipboard));
  expect(nodesOf(draft)).toEqual([el('p', 'a1'), el('p', '2'), el('p', '3b')]);
  expect(draft.state.selection.text).toEqual(caretAt(1));
});

test('a paragraph joins the last item of the list before it, with the caret at the join', () => {
  const draft = draftOf(el('ul', el('li', 'a'), el('li', 'b')), el('p', 'c'));
  mergeWithNeighbour(draft, 'b1', -1);
  expect(nodesOf(draft)).toEqual([el('ul', el('li', 'a'), el('li', 'bc'))]);
  expect(draft.state.focusRequest).toEqual({ block: 'b0', at: caretAt(3) });
});

test('a heading stays a heading when the empty line before it goes', () => {
  const draft = draftOf(el('p', ''), el('h2', 'a'));
  mergeWithNeighbour(draft, 'b1', -1);
  expect(nodesOf(draft)).toEqual([el('h2', 'a')]);
});

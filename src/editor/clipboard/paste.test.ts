import { Transforms } from 'slate';
import { shownIds } from '../../document/operations/outline';
import { brief } from '../../document/paste/testing/samples';
import { walkBlocks } from '../../document/walk';
import { config } from '../../registry/config';
import type { BlockData, ItemSummary } from '../../registry/types/content';
import { Draft } from '../draft/Draft';
import { workSettled } from '../draft/pendingWork';
import { createTextEditor } from '../text/model/createTextEditor';
import { toRange } from '../text/model/offsets';
import { toEditable } from '../text/model/toEditable';
import { toStored } from '../text/model/toStored';
import { htmlToSlate } from '../../document/paste/htmlToSlate';
import { selectionAsFormats } from './copyBlocks';
import { pasteAtSelection } from './pasteBlocks';
import type { Transfer } from './readTransfer';
import { pasteIntoBlock } from './text/pasteIntoBlock';
import { pasteIntoField } from './text/pasteIntoField';
import { connectUploads } from './uploads/registry';

beforeAll(() => {
  config.blocks.blocksConfig = {
    slate: { id: 'slate', title: 'Text' },
    notes: { id: 'notes', title: 'Notes', allowedBlocks: ['slate'] },
    pair: { id: 'pair', title: 'Pair', maxLength: 2 },
    secret: { id: 'secret', title: 'Secret', restricted: true },
    tabs: { id: 'tabs', title: 'Tabs', allowedBlocks: ['tab'] },
    tab: { id: 'tab', title: 'Tab', restricted: true, partOf: 'tabs' },
  };
});

const holder = (blocks: Record<string, BlockData>) => ({
  blocks,
  blocks_layout: { items: Object.keys(blocks) },
});
const text = (html: string) => ({ '@type': 'slate', value: htmlToSlate(html) });
const shown = ({ state }: Draft) =>
  walkBlocks(state.page)
    .map(({ data }) => (data.value ? brief(data.value) : data['@type']))
    .join(' ');
const TABLE = '<table><tr><td>x<td><b>y</b></table>';

function editorAt(value: unknown, anchor: number, focus = anchor) {
  const editor = createTextEditor(toEditable(value));
  Transforms.select(editor, toRange(editor, { anchor, focus }));
  return editor;
}

function paste(draft: Draft, transfer: Transfer, anchor: number, focus = anchor) {
  pasteIntoBlock(draft, 'own', editorAt(draft.block('own')?.value, anchor, focus), transfer);
}

test.each<[string, string, number[], Transfer, string, number?]>([
  [
    'a heading and a table into an empty block',
    '',
    [0],
    { html: `<h2>h</h2>${TABLE}` },
    'h2(h) slateTable',
  ],
  ['a table into an empty block', '', [0], { html: TABLE }, 'slateTable'],
  ['a heading into an empty block', '', [0], { html: '<h3>h</h3>' }, 'h3(h)'],
  ['formatted words', 'ab', [1], { html: '<h2>1<i>2</i></h2>' }, 'p(a1em(2)b)', 3],
  ['plain words into bold', '<b>ab</b>', [1], { text: '1' }, 'p(strong(a1b))', 2],
  ['over a selection', 'abc', [1, 2], { text: '12' }, 'p(a12c)', 3],
  ['lines', 'ab', [1], { text: '1\n2\n3' }, 'p(a1) p(2) p(3b)', 1],
  ['a table into a paragraph', 'ab', [1], { html: TABLE }, 'p(a) slateTable p(b)'],
  ['a table before a paragraph', 'ab', [0], { html: TABLE }, 'slateTable p(ab)'],
  ['a list after a paragraph', 'ab', [2], { html: '<ul><li>1</ul>' }, 'p(ab) ul(li(1))'],
  ['lines into a list', '<ul><li>ab</ul>', [1], { text: '1\n2\n3' }, 'ul(li(a1)li(2)li(3b))'],
  [
    'a list into a list',
    '<ul><li>a</ul>',
    [1],
    { html: '<ol><li>1<li>2<ul><li>3</ul><li>4</ol>' },
    'ul(li(a1)li(2)ul(li(3))li(4))',
  ],
  [
    'a table between items',
    '<ul><li>a<li>b</ul>',
    [1],
    { html: TABLE },
    'ul(li(a)) slateTable ul(li(b))',
  ],
  [
    'an address over words',
    'abc',
    [1, 2],
    { text: 'https://x.example' },
    'p(alink[https://x.example](b)c)',
    2,
  ],
  [
    'a link into a link',
    '<a href=/o>ab</a>',
    [1],
    { html: '<a href=/n>1</a>' },
    'p(link[/o](a)link[/n](1)link[/o](b))',
  ],
])('%s, as one undo step', (...row) => {
  const [, own, [anchor = 0, focus], transfer, expected, caret] = row;
  const page = holder({ own: text(own) });
  const draft = new Draft(page);
  paste(draft, transfer, anchor, focus);
  expect(shown(draft)).toBe(expected);
  if (caret) expect(draft.state.selection.text).toEqual({ anchor: caret, focus: caret });
  draft.undo();
  expect(draft.state.page).toBe(page);
});

test.each<[string, BlockData, string]>([
  [
    'only text is allowed',
    { '@type': 'notes', ...holder({ own: text('ab') }) },
    'notes p(a) h2(h) p(x | strong(y)b)',
  ],
  [
    'the container is full',
    { '@type': 'pair', ...holder({ own: text('ab'), other: text('c') }) },
    'pair p(ah)p(x | strong(y)b) p(c)',
  ],
  [
    'the rest fits nowhere',
    { '@type': 'pair', disableNewBlocks: true, ...holder({ own: text('ab') }) },
    'pair p(ah)p(x | strong(y)b)',
  ],
])('all text is kept where %s', (_name, box, expected) => {
  const draft = new Draft(holder({ box }));
  paste(draft, { html: `<h2>h</h2>${TABLE}` }, 1);
  expect(shown(draft)).toBe(expected);
});

test('a refused paste changes nothing and says why', () => {
  const draft = new Draft(holder({ own: text('ab') }));
  paste(draft, { html: '<div>'.repeat(300) }, 0, 2);
  expect(draft.state).toMatchObject({ canUndo: false, notice: { values: { most: 200 } } });
});

test('a one-line field takes a whole document as lines', () => {
  const editor = editorAt(htmlToSlate('ab'), 1);
  pasteIntoField(editor, { html: `<ul><li>1<li>2</ul>${TABLE}` }, true);
  expect(brief(toStored(editor.children))).toBe('p(a1\n2\nx | strong(y)b)');
});

function copyAndPaste(draft: Draft, blocks: string[]) {
  draft.select(blocks);
  const formats = selectionAsFormats(draft);
  pasteAtSelection(draft, { html: formats['text/html'], text: formats['text/plain'] });
}

test('the children of a pasted container have new ids too', () => {
  const inner = { '@type': 'unheardOf', odd: [1], data: holder({ leaf: text('a') }) };
  const draft = new Draft(holder({ box: { '@type': 'pair', ...holder({ inner }) } }));
  copyAndPaste(draft, ['box']);
  const visits = walkBlocks(draft.state.page);
  expect(shown(draft)).toBe('pair unheardOf p(a) pair unheardOf p(a)');
  expect(new Set(visits.map(({ id }) => id)).size).toBe(6);
  expect(visits[4]?.data.odd).toEqual([1]);
});

test('a copy of a restricted block arrives as its text', () => {
  const draft = new Draft(holder({ one: { '@type': 'secret', title: 'Hush' } }));
  copyAndPaste(draft, ['one']);
  expect(shown(draft)).toBe('secret p(Hush)');
});

describe('a pasted image', () => {
  function start(send: () => Promise<ItemSummary>) {
    const draft = new Draft(holder({ own: text('a') }));
    const uploads = connectUploads(draft, send);
    paste(draft, { html: '<img src="data:image/png;base64,AAAA">' }, 1);
    return { draft, uploads, id: shownIds(draft.state.page, [])[1]! };
  }
  const succeed = async () => ({ '@id': '/image.png' });

  test('keeps its picture through undo and redo, and adds no step', async () => {
    const { draft, id } = start(succeed);
    paste(draft, { text: 'b' }, 1);
    await workSettled(draft);
    draft.undo();
    expect([shown(draft), draft.block(id)?.url]).toEqual(['p(a) image', '/image.png']);
    draft.undo();
    expect([shown(draft), draft.state.canUndo]).toEqual(['p(a)', false]);
    draft.redo();
    expect(draft.block(id)?.url).toBe('/image.png');
  });

  test('gets its picture on redo if the upload ended while it was undone', async () => {
    const { draft, id } = start(succeed);
    draft.undo();
    await workSettled(draft);
    draft.redo();
    expect(draft.block(id)?.url).toBe('/image.png');
  });

  test('stays empty if cancelled, and keeps its file if the upload fails', async () => {
    const cancelled = start(succeed);
    cancelled.uploads.cancel(cancelled.id);
    const failed = start(() => Promise.reject(new Error('Disk full.')));
    await Promise.all([workSettled(cancelled.draft), workSettled(failed.draft)]);
    expect(cancelled.draft.block(cancelled.id)?.url).toBe('');
    expect(failed.uploads.of(failed.id)).toMatchObject({
      failure: 'Disk full.',
      file: { size: 3 },
    });
  });
});

test('paragraphs pasted into a cell stay in it', () => {
  const draft = new Draft(holder({ own: text('ab'), next: text('c') }));
  pasteIntoBlock(draft, 'own', editorAt(draft.block('own')?.value, 1), { text: '1\n2\n3' }, true);
  expect(shownIds(draft.state.page, [])).toEqual(['own', 'next']);
  expect(shown(draft)).toBe('p(a1)p(2)p(3b) p(c)');
});

test.each([
  ['own', 'tabs tab p(a) pair p(b) p(own) p(a) pair p(b)'],
  ['a', 'tabs tab p(a) p(a) pair p(b) pair p(b) p(own)'],
  ['tab', 'tabs tab p(a) pair p(b) tab p(a) pair p(b) p(own)'],
])('a copied tab gives its blocks where no tab can be: after %s', (target, expected) => {
  const pair = { '@type': 'pair', ...holder({ b: text('b') }) };
  const tab = { '@type': 'tab', ...holder({ a: text('a'), pair }) };
  const tabs = { '@type': 'tabs', ...holder({ tab }) };
  const draft = new Draft(holder({ tabs, own: text('own') }));
  draft.select(['tab']);
  const formats = selectionAsFormats(draft);
  draft.select([target]);
  pasteAtSelection(draft, { html: formats['text/html'], text: formats['text/plain'] });
  expect(shown(draft)).toBe(expected);
  const ids = walkBlocks(draft.state.page).map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
});

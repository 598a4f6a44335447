/** @jest-environment jsdom */
import fc from 'fast-check';
import { toPlaintext } from '../../document/plaintext';
import { Writer } from './testing/Writer';

const LISTS = ['ul', 'ol'];
const LINES = ['p', 'h2', 'h3', 'h4', 'blockquote', 'callout'];
const INLINES = ['strong', 'em', 'u', 'del', 'sub', 'sup', 'code', 'link'];
const STARTS = [
  '<p>|</p>',
  '<h2>a</h2><p>b|<link /x>c<em>d</em></link>e</p><callout>f</callout>',
  '<p>a</p><ul><li>b</li><ol><li>c|</li><ul><li>d</li></ul></ol><li>e</li></ul><ol><li>f</li></ol>',
];
const NAMED = `enter enter shift+enter backspace backspace delete tab shift+tab left right shift+left
  shift+left mod+a mod+z mod+b mod+e mod+, mod+. mod+alt+0 mod+alt+2 mod+shift+7 mod+shift+8 mod+shift+9`;
const KEYS = [
  ...NAMED.split(/\s+/).map((name) => `{${name}}`),
  ...['a', ' ', '海', '*', '`', '- ', '1. ', '## ', '! ', '**b**', '[c](/d)', ' www.e.org '],
];

function checkInlines(nodes, outer) {
  expect([nodes[0]?.text, nodes.at(-1)?.text]).toEqual([expect.any(String), expect.any(String)]);
  for (const node of nodes) {
    if (!node.children) {
      expect(Object.keys(node)).toEqual(['text']);
      continue;
    }
    const kind = node.type.replace('sup', 'sub');
    expect(INLINES).toContain(node.type);
    expect(outer).not.toContain(kind);
    expect(Object.keys(node).sort()).toEqual(
      kind === 'link' ? ['children', 'data', 'type'] : ['children', 'type'],
    );
    checkInlines(node.children, [...outer, kind]);
  }
}

function checkBlock(node, allowed) {
  expect([...allowed, ...LISTS]).toContain(node.type);
  expect(node.children).not.toHaveLength(0);
  if (LISTS.includes(node.type)) node.children.forEach((child) => checkBlock(child, ['li']));
  else checkInlines(node.children, []);
}

test('any keys keep the stored value valid, and undoing them all restores the start', () => {
  jest.useFakeTimers();
  const keys = fc.array(fc.constantFrom(...KEYS), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom(...STARTS), keys, (start, pressed) => {
      const writer = new Writer(start);
      const before = writer.draft.state.page;
      writer.type(pressed.join(''));
      for (const { value, plaintext } of writer.blocks) {
        value.forEach((node) => checkBlock(node, LINES));
        expect(plaintext).toBe(toPlaintext(value));
      }
      while (writer.draft.state.canUndo) writer.draft.undo();
      expect(writer.draft.state.page).toEqual(before);
    }),
    { seed: 4, numRuns: 60 },
  );
});

/** @jest-environment jsdom */
import { Editor, Transforms } from 'slate';
import { fieldFeatures, inlineFieldFeatures } from './features/field';
import { FieldSession } from './FieldSession';
import { fromMarkup, toMarkup } from './testing/markup';

test.each([
  ['a field has lines', fieldFeatures, '<p>a</p><ul><li><em>b</em></li></ul>'],
  ['an inline field stays one paragraph', inlineFieldFeatures, '<p>a\n- <em>b</em></p>'],
])('%s', (_, features, expected) => {
  const session = new FieldSession(fromMarkup('<p>a</p>'));
  const { editor } = session;
  features.forEach((feature) => feature.extend?.(session));
  session.onChange = jest.fn();
  Transforms.select(editor, Editor.end(editor, []));
  session.sync();
  expect(session.onChange).not.toHaveBeenCalled();
  editor.insertBreak();
  for (const key of '- *b*') editor.insertText(key);
  expect(toMarkup(session.onChange.mock.lastCall[0])).toBe(expected);
});

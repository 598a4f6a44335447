import { Editor, Element, Range, Transforms } from 'slate';
import { isInline } from './nodeTypes';
import { offsetOf, toRange } from './offsets';

/** The line's text up to the caret. Undefined while text is selected. */
export function textBeforeCaret(editor: Editor): string | undefined {
  const { selection } = editor;
  if (!selection || Range.isExpanded(selection)) return undefined;
  const line = Editor.above(editor, {
    match: (node) => Element.isElement(node) && !isInline(node),
  });
  return line && Editor.string(editor, Editor.range(editor, line[1], selection.focus));
}

/** From so many characters before the caret to so many. */
export function rangeBeforeCaret(editor: Editor, from: number, to = 0): Range {
  const caret = editor.selection ? offsetOf(editor.children, editor.selection.focus) : 0;
  return toRange(editor, { anchor: caret - from, focus: caret - to });
}

export function deleteBeforeCaret(editor: Editor, from: number, to = 0): void {
  Transforms.delete(editor, { at: rangeBeforeCaret(editor, from, to) });
}

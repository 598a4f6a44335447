import { Operation, Range, Transforms } from 'slate';
import type { Editor } from 'slate';
import { ReactEditor } from 'slate-react';
import type { Caret } from '../draft/types';
import { toRange } from './model/offsets';
import type { TextHost } from './TextHost';

function showSelection(editor: Editor, { anchor, focus }: Range): void {
  const [from, to] = [
    ReactEditor.toDOMPoint(editor, anchor),
    ReactEditor.toDOMPoint(editor, focus),
  ];
  window.getSelection()?.setBaseAndExtent(...from, ...to);
}

// `ReactEditor.focus` may wait for a timer, and keys typed meanwhile would go elsewhere.
export function placeCaret({ editor }: TextHost, caret: Caret): void {
  const range = toRange(editor, caret);
  ReactEditor.toDOMNode(editor, editor).focus({ preventScroll: true });
  showSelection(editor, range);
  Transforms.select(editor, range);
  const [start] = ReactEditor.toDOMPoint(editor, Range.start(range));
  start.parentElement?.scrollIntoView({ block: 'nearest' });
}

/** Focus that comes back from a dialog would put the caret at the start. A click places its own. */
export function restoreCaret({ editor }: TextHost, focused: Element): void {
  const { selection, operations } = editor;
  const isDrawn = operations.every(Operation.isSelectionOperation);
  if (!selection || !isDrawn || focused.matches(':active')) return;
  showSelection(editor, selection);
}

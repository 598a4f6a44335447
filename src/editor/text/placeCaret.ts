import { Range, Transforms } from 'slate';
import { ReactEditor } from 'slate-react';
import type { Caret } from '../draft/types';
import { toRange } from './model/offsets';
import type { TextHost } from './TextHost';

// `ReactEditor.focus` may wait for a timer, and keys typed meanwhile would go elsewhere.
export function placeCaret({ editor }: TextHost, caret: Caret): void {
  const range = toRange(editor, caret);
  const anchor = ReactEditor.toDOMPoint(editor, range.anchor);
  const focus = ReactEditor.toDOMPoint(editor, range.focus);
  ReactEditor.toDOMNode(editor, editor).focus({ preventScroll: true });
  window.getSelection()?.setBaseAndExtent(...anchor, ...focus);
  Transforms.select(editor, range);
  const [start] = Range.isBackward(range) ? focus : anchor;
  start.parentElement?.scrollIntoView({ block: 'nearest' });
}

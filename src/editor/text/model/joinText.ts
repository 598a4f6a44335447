import { Editor, Transforms } from 'slate';
import type { SlateNode } from '../../../registry/types/content';
import { createTextEditor } from './createTextEditor';
import { lengthOf } from './offsets';
import { toEditable } from './toEditable';

/** Joins the first line of one stored value to the last line of another. */
export function joinText(first: unknown, second: unknown): { nodes: SlateNode[]; seam: number } {
  const head = createTextEditor(toEditable(first)).children;
  const editor = createTextEditor([...head, ...toEditable(second)]);
  const anchor = Editor.end(editor, [head.length - 1]);
  const focus = Editor.start(editor, [head.length]);
  Transforms.delete(editor, { at: { anchor, focus }, hanging: true });
  return { nodes: editor.children, seam: lengthOf(head) };
}

import { Editor, Node, Path } from 'slate';
import type { Point, Range } from 'slate';
import type { SlateNode } from '../../../registry/types/content';
import type { Caret, TextSelection } from '../../draft/types';
import { isInline } from './nodeTypes';

// Offsets outlive the splitting and joining of leaves, which Slate's paths do not.

interface Span {
  path: Path;
  start: number;
  end: number;
}

function spansOf(nodes: SlateNode[]): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  const visit = (node: SlateNode, path: Path): void => {
    if (!isInline(node) && Path.hasPrevious(path)) offset++;
    if (Array.isArray(node.children)) {
      node.children.forEach((child: SlateNode, index) => visit(child, [...path, index]));
    } else spans.push({ path, start: offset, end: (offset += Node.string(node).length) });
  };
  nodes.forEach((node, index) => visit(node, [index]));
  return spans;
}

export function offsetOf(nodes: SlateNode[], point: Point): number {
  const span = spansOf(nodes).find(({ path }) => Path.equals(path, point.path));
  return (span?.start ?? 0) + point.offset;
}

export function lengthOf(nodes: SlateNode[]): number {
  return spansOf(nodes).at(-1)?.end ?? 0;
}

export function toTextSelection(editor: Editor, { anchor, focus }: Range): TextSelection {
  return { anchor: offsetOf(editor.children, anchor), focus: offsetOf(editor.children, focus) };
}

export function toRange(editor: Editor, caret: Caret): Range {
  if (typeof caret === 'string') return Editor.range(editor, Editor[caret](editor, []));
  const spans = spansOf(editor.children);
  const pointAt = (offset: number): Point => {
    const span = spans.find(({ end }) => offset <= end);
    return span ? { path: span.path, offset: offset - span.start } : Editor.end(editor, []);
  };
  return { anchor: pointAt(caret.anchor), focus: pointAt(caret.focus) };
}

export function caretAt(offset: number): TextSelection {
  return { anchor: offset, focus: offset };
}

import { Editor, Element, Transforms } from 'slate';
import type { SlateNode } from '../../../registry/types/content';
import { isBlank } from '../../text/model/createTextEditor';
import { deleteSelected, isList } from './insertNodes';

// A cut at the edge of a list item leaves an empty item on one side.
function trimmed(nodes: SlateNode[], edge: 0 | -1): SlateNode[] {
  const node = nodes.at(edge);
  if (!node) return nodes;
  if (isBlank(node)) return nodes.toSpliced(edge, 1);
  if (!Element.isElement(node) || !isList(node)) return nodes;
  return nodes.with(edge, { ...node, children: trimmed(node.children, edge) });
}

/** What lies before and after the selection. It changes the editor, so give it a scratch one. */
export function cutAtCaret(editor: Editor): { head: SlateNode[]; tail: SlateNode[] } {
  deleteSelected(editor);
  const line = (editor.selection ?? Editor.range(editor, [])).focus.path[0] ?? 0;
  Transforms.splitNodes(editor, { match: (_node, path) => path.length === 1, always: true });
  return {
    head: trimmed(editor.children.slice(0, line + 1), -1),
    tail: trimmed(editor.children.slice(line + 1), 0),
  };
}

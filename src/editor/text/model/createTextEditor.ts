import { createEditor, Editor, Node, Transforms } from 'slate';
import { withReact } from 'slate-react';
import { isSlateElement } from '../../../document/plaintext';
import type { SlateNode } from '../../../registry/types/content';
import { mendList } from './mendList';
import { isInline, isLink, isVoid } from './nodeTypes';

/** A normalised editor over a tree from `toEditable`. It works without being rendered. */
export function createTextEditor(nodes: SlateNode[]): Editor {
  const editor = withReact(createEditor());
  const { normalizeNode } = editor;
  editor.isInline = isInline;
  editor.isVoid = isVoid;
  editor.normalizeNode = (entry, options) => {
    const [node, at] = entry;
    if (isLink(node) && isBlank(node)) Transforms.removeNodes(editor, { at });
    else if (!mendList(editor, entry)) normalizeNode(entry, options);
  };
  editor.children = nodes;
  Editor.normalize(editor, { force: true });
  return editor;
}

/** True if the node shows nothing. */
export function isBlank(node: SlateNode): boolean {
  return isSlateElement(node) ? !isVoid(node) && node.children.every(isBlank) : !Node.string(node);
}

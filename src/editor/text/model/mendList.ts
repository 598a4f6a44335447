import { Element, Transforms } from 'slate';
import type { Editor, NodeEntry } from 'slate';
import { isInline, isList } from './nodeTypes';

/** Makes one repair towards a list that holds only items and lists. False if none is needed. */
export function mendList(editor: Editor, [node, path]: NodeEntry): boolean {
  if (!Element.isElement(node) || !isList(node)) return false;
  const index = node.children.findIndex((child) => child.type !== 'li' && !isList(child));
  const stray = node.children[index];
  if (!stray) return false;
  if (node.children.every(isInline)) {
    const match = (_: unknown, at: number[]): boolean => at.length === path.length + 1;
    Transforms.wrapNodes(editor, { type: 'li', children: [] }, { at: path, match });
  } else if (isInline(stray)) return false;
  else Transforms.setNodes(editor, { type: 'li' }, { at: [...path, index] });
  return true;
}

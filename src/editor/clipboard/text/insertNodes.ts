import { Editor, Element, Range, Text, Transforms } from 'slate';
import type { Node } from 'slate';
import { loneAddress } from '../../../document/paste/addresses';
import type { Pasted } from '../../../document/paste/pastedToSlate';
import { inlinesOf } from '../../../document/paste/textOnly';
import type { SlateElement, SlateNode } from '../../../registry/types/content';
import { isInline, LINKS } from '../../text/model/nodeTypes';
import { toEditable } from '../../text/model/toEditable';

const isLink = (node: Node): boolean => Element.isElement(node) && LINKS.includes(node.type);

export const isList = (node: SlateNode): boolean => node.type === 'ul' || node.type === 'ol';

export function isInList(editor: Editor): boolean {
  return !!Editor.above(editor, { match: (node) => Element.isElement(node) && isList(node) });
}

/** Links the selected text if an address was pasted over it. */
export function linkSelection(editor: Editor, { text = '', plain }: Pasted): boolean {
  const url = !plain && loneAddress(text);
  if (!url || !editor.selection || Range.isCollapsed(editor.selection)) return false;
  Transforms.unwrapNodes(editor, { match: isLink, split: true });
  Transforms.wrapNodes(editor, { type: 'link', data: { url }, children: [] }, { split: true });
  Transforms.collapse(editor, { edge: 'end' });
  return true;
}

export function deleteSelected(editor: Editor): void {
  if (editor.selection && Range.isExpanded(editor.selection)) Transforms.delete(editor);
}

/** Puts stored nodes into the line at the caret. Unformatted text takes on the format there. */
export function insertInline(editor: Editor, nodes: SlateNode[]): void {
  const children = inlinesOf(nodes);
  deleteSelected(editor);
  if (children.length === 1) return Transforms.insertText(editor, String(children[0]?.text));
  const [line] = toEditable([{ type: 'p', children }]) as SlateElement[];
  Transforms.insertNodes(editor, line?.children ?? [], {
    match: (node) => Text.isText(node) || (Element.isElement(node) && isInline(node)),
    mode: 'highest',
    select: true,
  });
}

/** Puts stored paragraphs and lists at the caret. In a list they become its items. */
export function insertLines(editor: Editor, nodes: SlateElement[]): void {
  deleteSelected(editor);
  const lines = isInList(editor)
    ? nodes.flatMap((node) => (isList(node) ? node.children : [{ ...node, type: 'li' }]))
    : nodes;
  Transforms.insertFragment(editor, toEditable(lines));
}

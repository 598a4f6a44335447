import type { Editor } from 'slate';
import { htmlToSlate } from '../../document/paste/htmlToSlate';
import { createTextEditor } from '../../editor/text/model/createTextEditor';
import { toEditable } from '../../editor/text/model/toEditable';
import { toStored } from '../../editor/text/model/toStored';
import type { SlateElement, SlateNode } from '../../registry/types/content';

export const makeEditor = (): Editor => createTextEditor(toEditable([]));

/** A DOM node as stored rich text, read as a paste is. */
export function deserialize(_editor: unknown, node: Node): SlateElement[] {
  const holder = (node.ownerDocument ?? (node as Document)).createElement('div');
  const root = node instanceof Document ? node.body : node;
  const parts = root.nodeName === 'BODY' ? [...root.childNodes] : [root];
  holder.append(...parts.map((part) => part.cloneNode(true)));
  return htmlToSlate(holder.innerHTML);
}

/** Any nodes as a valid `value`: loose text gets a paragraph, and lists are mended. */
export function normalizeExternalData(_editor: unknown, nodes: unknown): SlateNode[] {
  return toStored(createTextEditor(toEditable(nodes)).children);
}

import { isSlateElement } from '../../../document/plaintext';
import { config } from '../../../registry/config';
import type { SlateElement, SlateNode } from '../../../registry/types/content';

/** Stored as inline elements, edited as flags on leaves. The first is written outermost. */
export const MARKS = ['strong', 'em', 'u', 'del', 'sub', 'sup', 'code'];

const OLDER_MARKS = new Map([
  ['b', 'strong'],
  ['i', 'em'],
  ['s', 'del'],
]);

export const LINKS = ['link', 'a'];

export function isLink(node: object): node is SlateElement {
  return 'type' in node && LINKS.includes(String(node.type));
}

export function isList(node: object): boolean {
  return 'type' in node && (node.type === 'ul' || node.type === 'ol');
}

/** Wraps text that has blocks beside it, which Slate would otherwise delete. Never stored. */
export const TEXT_RUN = 'quoin:run';

export function markOf(type: string): string | undefined {
  return MARKS.includes(type) ? type : OLDER_MARKS.get(type);
}

/** Prefixed, so that it cannot meet a leaf flag that an add-on stores. */
export function markKey(mark: string): string {
  return `quoin:${mark}`;
}

export function isVoid({ type }: SlateElement): boolean {
  return type === 'img';
}

export function isInline(node: SlateNode): boolean {
  if (!isSlateElement(node)) return true;
  const { type } = node;
  return (
    isVoid(node) || LINKS.includes(type) || config.settings.slate.inlineElements.includes(type)
  );
}

export function paragraph(text = ''): SlateElement {
  return { type: 'p', children: [{ text }] };
}

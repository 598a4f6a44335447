import type { SlateElement, SlateNode } from '../registry/types/content';

export function isSlateElement(node: SlateNode): node is SlateElement {
  return Array.isArray(node?.children);
}

function textOf(node: SlateNode): string {
  return isSlateElement(node)
    ? node.children.map(textOf).join(' ')
    : String(node?.text ?? '').trim();
}

/** The `plaintext` stored beside a text block's `value`, which backends index. */
export function toPlaintext(nodes: SlateNode[]): string {
  return nodes.map(textOf).join('\n');
}

import type { SlateElement, SlateNode } from '../../registry/types/content';
import { isSlateElement } from '../plaintext';

const isLine = (node: SlateNode): boolean =>
  /^(p|h\d|blockquote|callout|div|[ou]l|li|table|thead|tbody|tfoot|tr)$/.test(String(node?.type));

function cellText(cell: SlateNode): string {
  const text = slateToText([cell]);
  return /[\t\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function listText({ type, children }: SlateElement): string {
  let number = 0;
  const items = children.map((child) => {
    const text = slateToText([child]).replaceAll('\n', '\n  ');
    if (child.type !== 'li') return `  ${text}`;
    return `${type === 'ol' ? `${++number}.` : '-'} ${text}`;
  });
  return items.join('\n');
}

function nodeText(node: SlateNode): string {
  if (!isSlateElement(node)) return String(node?.text ?? '');
  if (node.type === 'img') return String(node.alt ?? '');
  if (node.type === 'tr') return node.children.map(cellText).join('\t');
  return /^[ou]l$/.test(node.type) ? listText(node) : slateToText(node.children);
}

/** For other programs: lists get their signs, and tables are tab-separated. */
export function slateToText(nodes: SlateNode[]): string {
  return nodes
    .map((node, index) => (index > 0 && isLine(node) ? '\n' : '') + nodeText(node))
    .join('');
}

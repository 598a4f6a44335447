import type { BlockData, SlateElement, SlateNode } from '../../registry/types/content';
import { isSlateElement, toPlaintext } from '../plaintext';
import { slateLinkTarget } from '../slateLinks';
import { tidyInlines } from './html/runs';
import { checkLimit } from './limits';
import { slateToText } from './slateToText';

const elementsIn = (node?: SlateElement): SlateElement[] =>
  node?.children.filter(isSlateElement) ?? [];

export function textBlock(node: SlateElement): BlockData {
  return { '@type': 'slate', value: [node], plaintext: toPlaintext([node]) };
}

function imagesIn(node: SlateNode, link?: string): BlockData[] {
  if (!isSlateElement(node)) return [];
  if (node.type !== 'img') {
    const around = node.type === 'link' ? slateLinkTarget(node).url : link;
    return node.children.flatMap((child) => imagesIn(child, around));
  }
  const href = link && { href: [{ '@id': link, title: link.replace(/^\w+:\/\//, '') }] };
  return [{ '@type': 'image', url: node.url, alt: node.alt, align: 'center', size: 'l', ...href }];
}

function withoutImages(node: SlateElement): SlateElement {
  if (imagesIn(node).length === 0) return node;
  const children = node.children.flatMap((child): SlateNode[] => {
    if (!isSlateElement(child)) return [child];
    const rest = withoutImages(child);
    return child.type === 'img' || (child.type === 'link' && !slateToText([rest])) ? [] : [rest];
  });
  return { ...node, children: children.every(isSlateElement) ? children : tidyInlines(children) };
}

function tableBlock(table: SlateElement, newKey: () => string): BlockData {
  const rows = elementsIn(elementsIn(table)[0]).map((row, index) => ({
    key: newKey(),
    cells: elementsIn(row).map((cell) => ({
      key: newKey(),
      type: index === 0 || cell.type === 'th' ? 'header' : 'data',
      value: cell.children,
    })),
  }));
  const off = { hideHeaders: false, compact: false, basic: false, inverted: false, striped: false };
  return { '@type': 'slateTable', table: { fixed: true, celled: true, ...off, rows } };
}

/** Cuts a paragraph before and after each image, which keeps the reading order. */
function cutAtImages(node: SlateElement): SlateElement[] {
  if (node.children.every(isSlateElement)) return [node];
  const parts: SlateNode[][] = [[]];
  for (const child of node.children) {
    if (imagesIn(child).length > 0) parts.push([child], []);
    else parts.at(-1)?.push(child);
  }
  // The page's title is its only first-level heading.
  const type = node.type === 'h1' ? 'h2' : node.type;
  return parts.map((children) => ({ type, children: tidyInlines(children) }));
}

/** Converted nodes as blocks. Images inside a list or a table follow it. */
export function slateToBlocks(nodes: SlateElement[], newKey: () => string): BlockData[] {
  checkLimit('blocks', nodes.length);
  const blocks = nodes.flatMap(cutAtImages).flatMap((node) => {
    const rest = withoutImages(node);
    if (node.type === 'table') return [tableBlock(rest, newKey), ...imagesIn(node)];
    const hasText = rest === node ? slateToText([node]) : toPlaintext([rest]).trim();
    return [...(hasText ? [textBlock(rest)] : []), ...imagesIn(node)];
  });
  checkLimit('blocks', blocks.length);
  return blocks;
}

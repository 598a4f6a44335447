import type { SlateElement, SlateNode } from '../../registry/types/content';
import { isSlateElement, toPlaintext } from '../plaintext';
import { tidyInlines } from './html/runs';

const LINE = /^(p|h\d|blockquote|callout|div|[ou]l|li|t[dh])$/;

const isLine = (node: SlateNode): node is SlateElement =>
  isSlateElement(node) && LINE.test(node.type);

/** The inline content of any nodes, with `separator` between their lines. Images leave their alt text. */
export function inlinesOf(nodes: SlateNode[], separator = '\n'): SlateNode[] {
  const inlines = nodes.flatMap((node, index): SlateNode[] => {
    if (!isSlateElement(node)) return [{ text: String(node?.text ?? '') }];
    if (node.type === 'img') return [{ text: String(node.alt ?? '') }];
    const children = inlinesOf(node.children);
    if (!LINE.test(node.type)) return [{ ...node, children }];
    return index > 0 ? [{ text: separator }, ...children] : children;
  });
  return tidyInlines(inlines);
}

function withoutImages(node: SlateElement): SlateElement {
  const { children } = node;
  return {
    ...node,
    children: children.every(isLine) ? children.map(withoutImages) : inlinesOf(children),
  };
}

/** For places that hold neither tables nor images. Each row becomes a paragraph. */
export function textOnly(nodes: SlateElement[]): SlateElement[] {
  return nodes
    .flatMap((node) => {
      if (/^t(able|body)$/.test(node.type)) return textOnly(node.children.filter(isSlateElement));
      if (node.type !== 'tr') return [withoutImages(node)];
      return [{ type: 'p', children: inlinesOf(node.children, ' | ') }];
    })
    .filter((node) => toPlaintext([node]).trim());
}

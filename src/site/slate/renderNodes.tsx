import { createElement, Fragment } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { isSlateElement } from '../../document/plaintext';
import { config } from '../../registry/config';
import type { SlateElementProps } from '../../registry/types/config';
import type { SlateLeaf, SlateNode } from '../../registry/types/content';

type Attributes = SlateElementProps['attributes'];

/** One element, drawn as `settings.slate.elements` says. An unknown type is a paragraph or, inside one, a span. */
export function SlateElementView(props: SlateElementProps & { nested?: boolean }): ReactElement {
  const { element, children, mode = 'view' } = props;
  const { elements } = config.settings.slate;
  const renderer =
    (Object.hasOwn(elements, element.type) && elements[element.type]) ||
    (props.nested ? 'span' : 'p');
  const attributes =
    typeof element.styleName === 'string' && element.styleName
      ? { ...props.attributes, className: element.styleName }
      : props.attributes;
  return typeof renderer === 'string'
    ? createElement(renderer, attributes, children)
    : createElement(renderer, { element, attributes: attributes ?? {}, mode }, children);
}

function renderLeaf(leaf: SlateLeaf, key: number): ReactNode {
  const text = String(leaf.text ?? '');
  if (!text) return null;
  let content: ReactNode = text;
  if (text.includes('\n')) {
    const lines = text.split('\n').flatMap((line) => [createElement('br'), line]);
    content = createElement(Fragment, { key }, ...lines.slice(1));
  }
  const { leafs } = config.settings.slate;
  for (const flag in leaf) {
    if (flag === 'text' || !leaf[flag]) continue;
    const Mark = Object.hasOwn(leafs, flag) && leafs[flag];
    if (Mark) content = createElement(Mark, { key }, content);
    else if (flag.startsWith('style-')) {
      content = createElement('span', { key, className: flag.slice('style-'.length) }, content);
    }
  }
  return content;
}

/** A sublist is stored beside its item, but HTML allows it only inside. */
function withSublistsInItems(nodes: SlateNode[]): SlateNode[] {
  const shown: SlateNode[] = [];
  for (const node of nodes) {
    const item = shown.at(-1);
    if (
      (node?.type === 'ul' || node?.type === 'ol') &&
      item?.type === 'li' &&
      isSlateElement(item)
    ) {
      shown[shown.length - 1] = { ...item, children: [...item.children, node] };
    } else shown.push(node);
  }
  return shown;
}

function renderNode(
  node: SlateNode,
  key: number,
  nested: boolean,
  attributes?: Attributes,
): ReactNode {
  if (!node) return null;
  if (!isSlateElement(node)) return renderLeaf(node, key);
  return (
    <SlateElementView key={key} element={node} nested={nested} attributes={attributes}>
      {withSublistsInItems(node.children).map((child, index) => renderNode(child, index, true))}
    </SlateElementView>
  );
}

/** Stored rich text as React nodes. `firstAttributes` go on the first element. */
export function renderNodes(
  nodes: SlateNode[] | null | undefined,
  firstAttributes?: Attributes,
): ReactNode[] {
  if (!Array.isArray(nodes)) return [];
  return nodes.map((node, index) =>
    renderNode(node, index, false, index ? undefined : firstAttributes),
  );
}

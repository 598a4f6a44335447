import { Fragment } from 'react';
import type { ReactNode } from 'react';
import { toPlaintext } from '../../document/plaintext';
import type { SlateNode } from '../../registry/types/content';
import { renderNodes } from '../../site/slate/renderNodes';

/** `getAttributes` is asked for the outermost elements. */
export function serializeNodes(
  nodes: SlateNode[] | null | undefined,
  getAttributes?: (node: SlateNode, path: number[]) => Record<string, unknown> | undefined,
): ReactNode[] {
  if (typeof getAttributes !== 'function' || !Array.isArray(nodes)) return renderNodes(nodes);
  return nodes.map((node, index) => (
    <Fragment key={index}>{renderNodes([node], getAttributes(node, [index]))}</Fragment>
  ));
}

export function serializeNodesToText(nodes: SlateNode[] | null | undefined): string {
  return Array.isArray(nodes) ? toPlaintext(nodes) : '';
}

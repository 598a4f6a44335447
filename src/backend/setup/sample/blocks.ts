import { randomUUID } from 'node:crypto';
import { toPlaintext } from '../../../document/plaintext';
import type {
  BlockData,
  BlockHolder,
  SlateElement,
  SlateNode,
} from '../../../registry/types/content';

type Inline = string | SlateElement;

function element(type: string, parts: Inline[]): SlateElement {
  return {
    type,
    children: parts.map((part): SlateNode => (typeof part === 'string' ? { text: part } : part)),
  };
}

function textBlock(node: SlateElement): BlockData {
  return { '@type': 'slate', value: [node], plaintext: toPlaintext([node]) };
}

export const strong = (text: string): Inline => element('strong', [text]);
export const code = (text: string): Inline => element('code', [text]);
export const link = (text: string, url: string): Inline => ({
  ...element('link', [text]),
  data: { url },
});

export const heading = (text: string): BlockData => textBlock(element('h2', [text]));
export const paragraph = (...parts: Inline[]): BlockData => textBlock(element('p', parts));
export const picture = (url: string, alt: string): BlockData => ({
  '@type': 'image',
  url,
  alt,
  align: 'center',
  size: 'l',
});

export function list(type: 'ul' | 'ol', ...items: Inline[][]): BlockData {
  return textBlock(
    element(
      type,
      items.map((parts) => element('li', parts)),
    ),
  );
}

/** The title and the description, followed by `body`. */
export function pageOf(body: Array<BlockData | string>): BlockHolder {
  const blocks = body.map((block) => (typeof block === 'string' ? paragraph(block) : block));
  const entries = [{ '@type': 'title' }, { '@type': 'description' }, ...blocks].map(
    (block) => [randomUUID(), block] as const,
  );
  return {
    blocks: Object.fromEntries(entries),
    blocks_layout: { items: entries.map(([id]) => id) },
  };
}

import type { BlockData, SlateNode } from '../registry/types/content';
import { isSlateElement } from './plaintext';

function visibleText(node: SlateNode): string {
  return isSlateElement(node) ? node.children.map(visibleText).join('') : String(node?.text ?? '');
}

function slugOf(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/** The fragment that leads to a text block, if the block is a heading or asks to be listed as one. */
export function anchorOf(id: string, data: BlockData): string | undefined {
  const first: SlateNode | undefined = Array.isArray(data.value) ? data.value[0] : undefined;
  if (!first || !isSlateElement(first)) return undefined;
  if (!/^h[1-6]$/.test(first.type) && !data.override_toc) return undefined;
  return slugOf(visibleText(first)) || id;
}

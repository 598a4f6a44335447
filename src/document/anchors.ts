import type { BlockData, BlockHolder, SlateNode } from '../registry/types/content';
import { isSlateElement } from './plaintext';
import { walkBlocks } from './walk';

export function visibleText(node: SlateNode): string {
  return isSlateElement(node) ? node.children.map(visibleText).join('') : String(node?.text ?? '');
}

export function slugOf(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

function plainAnchor(id: string, data: BlockData): string | undefined {
  const first: SlateNode | undefined = Array.isArray(data.value) ? data.value[0] : undefined;
  if (!first || !isSlateElement(first)) return undefined;
  if (!/^h[1-6]$/.test(first.type) && !data.override_toc) return undefined;
  return slugOf(visibleText(first)) || id;
}

const LAYOUT_IDS = ['app', 'main', 'page-document'];
const anchorsByPage = new WeakMap<BlockHolder, Map<string, string>>();

function numberRepeats(page: BlockHolder): Map<string, string> {
  const anchors = new Map<string, string>();
  const repeats = new Map(LAYOUT_IDS.map((id) => [id, 0]));
  for (const { id, data } of walkBlocks(page)) {
    const plain = plainAnchor(id, data);
    if (!plain) continue;
    let anchor = plain;
    let count = repeats.get(plain) ?? 0;
    while (repeats.has(anchor)) anchor = `${plain}-${++count}`;
    repeats.set(plain, count).set(anchor, 0);
    anchors.set(`${id} ${plain}`, anchor);
  }
  anchorsByPage.set(page, anchors);
  return anchors;
}

/**
 * The fragment that leads to a text block, if the block is a heading or asks to be listed as one.
 * Those that repeat on the page end in `-1`, `-2` and so on.
 */
export function anchorOf(id: string, data: BlockData, page?: BlockHolder): string | undefined {
  const plain = plainAnchor(id, data);
  if (!plain || !page) return plain;
  return (anchorsByPage.get(page) ?? numberRepeats(page)).get(`${id} ${plain}`) ?? plain;
}

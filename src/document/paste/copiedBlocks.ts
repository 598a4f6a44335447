import type { BlockData } from '../../registry/types/content';
import { toPublicURL } from '../appUrls';
import { isBlock, isRecord } from '../guards';
import { blockToSlate } from './blockToSlate';
import type { PageTexts } from './blockToSlate';
import { checkLimit } from './limits';
import type { Pasted } from './pastedToSlate';
import { slateToHtml } from './slateToHtml';
import { slateToText } from './slateToText';

export interface CopiedBlocks extends PageTexts {
  blocks: BlockData[];
}

const MARKER = /<div [^<>]{0,5000}?data-quoin-blocks="([^"]*)"/;

/** The blocks ride in the HTML, the one rich format that every route to the clipboard carries. */
export function writeCopiedBlocks(copied: CopiedBlocks): { html: string; text: string } {
  const nodes = copied.blocks.flatMap((block) => blockToSlate(block, copied));
  const text = slateToText(nodes);
  const payload = encodeURIComponent(JSON.stringify({ ...copied, text }));
  const shown = slateToHtml(nodes, (url) => (url.startsWith('/') ? toPublicURL(url) : url));
  return { html: `<div data-quoin-blocks="${payload}">${shown || '<br>'}</div>`, text };
}

function parsed(payload: string): unknown {
  try {
    return JSON.parse(decodeURIComponent(payload));
  } catch {
    return undefined;
  }
}

function checkDepth(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || !value) return;
  checkLimit('depth', depth);
  for (const inner of Object.values(value)) checkDepth(inner, depth + 1);
}

const letters = (text: unknown): string =>
  typeof text === 'string' ? text.replace(/\s/g, '') : '';

/** Undefined for other content, and for a copy whose text another program has since changed. */
export function readCopiedBlocks({ html = '', text }: Pasted): CopiedBlocks | undefined {
  const payload = MARKER.exec(html)?.[1] ?? '';
  checkLimit('characters', payload.length);
  const copied = parsed(payload);
  if (!isRecord(copied) || letters(copied.text) !== letters(text)) return undefined;
  const { blocks, title, description } = copied;
  if (!Array.isArray(blocks) || !blocks.every(isBlock)) return undefined;
  checkLimit('blocks', blocks.length);
  checkDepth(blocks);
  return { blocks, title, description };
}

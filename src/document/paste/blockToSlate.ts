import type { BlockData, SlateElement } from '../../registry/types/content';
import { isAbsoluteUrl } from '../urls';
import { isRecord } from '../guards';
import { isSlateElement } from '../plaintext';
import { valueAt, walkBlocks } from '../walk';

const TEXT_FIELDS = ['headline', 'title', 'description', 'text', 'plaintext', 'html', 'url'];

const listAt = (root: unknown, ...path: string[]): unknown[] => {
  const value = valueAt(root, path);
  return Array.isArray(value) ? value : [];
};

const valueOf = (holder: unknown): SlateElement[] =>
  (listAt(holder, 'value').filter(isRecord) as SlateElement[]).map((node) =>
    isSlateElement(node) ? node : { type: 'p', children: [node] },
  );

function pictureOf({ url, alt }: BlockData): SlateElement {
  const address = String(url ?? '');
  const isItem = address && !isAbsoluteUrl(address) && !address.includes('/@@');
  const source = isItem ? `${address}/@@images/image` : address;
  return { type: 'p', children: [{ type: 'img', url: source, alt, children: [{ text: '' }] }] };
}

export interface PageTexts {
  title?: unknown;
  description?: unknown;
}

function line(type: string, text: unknown): SlateElement[] {
  return typeof text === 'string' && text ? [{ type, children: [{ text }] }] : [];
}

function ownContent(data: BlockData, page: PageTexts): SlateElement[] {
  if (data['@type'] === 'title') return line('h1', page.title);
  if (data['@type'] === 'description') return line('p', page.description);
  if (data['@type'] === 'image') return [pictureOf(data)];
  const rows = listAt(data, 'table', 'rows').map((row, index) => ({
    type: 'tr',
    children: listAt(row, 'cells').map((cell) => ({
      type: index === 0 ? 'th' : 'td',
      children: valueOf(cell),
    })),
  }));
  if (rows.length > 0) return [{ type: 'table', children: [{ type: 'tbody', children: rows }] }];
  if (valueOf(data).length > 0) return valueOf(data);
  return TEXT_FIELDS.flatMap((name) => line('p', data[name]));
}

/** What a block of any type says, with the blocks inside it. */
export function blockToSlate(block: BlockData, page: PageTexts = {}): SlateElement[] {
  const visits = walkBlocks({ blocks: { block }, blocks_layout: { items: ['block'] } });
  return visits.flatMap(({ data }) => ownContent(data, page));
}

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

function ownContent(data: BlockData): SlateElement[] {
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
  return TEXT_FIELDS.map((name) => data[name]).flatMap((text) =>
    typeof text === 'string' && text ? [{ type: 'p', children: [{ text }] }] : [],
  );
}

/** What a block of any type says, with the blocks inside it. */
export function blockToSlate(block: BlockData): SlateElement[] {
  const visits = walkBlocks({ blocks: { block }, blocks_layout: { items: ['block'] } });
  return visits.flatMap(({ data }) => ownContent(data));
}

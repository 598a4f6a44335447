import { isRecord } from '../../document/guards';
import { walkBlocks } from '../../document/walk';
import type { BlockData } from '../../registry/types/content';
import type { Fields } from '../schema/ContentType';

const TEXT_KEYS = ['headline', 'heading', 'title', 'description', 'alt'];

/** The text of the rich text nodes anywhere in a value, such as a table's cells. */
function richText(value: unknown): string {
  if (Array.isArray(value)) return value.map(richText).join(' ');
  if (!isRecord(value)) return '';
  if (typeof value.text === 'string') return value.text;
  if (!Array.isArray(value.children)) return richText(Object.values(value));
  // Formatting may start in the middle of a word, so inline parts are joined as they are.
  const isInline = value.children.some((child) => isRecord(child) && 'text' in child);
  return value.children.map(richText).join(isInline ? '' : ' ');
}

function textOf(data: BlockData): unknown[] {
  if (typeof data.searchableText === 'string' && data.searchableText) return [data.searchableText];
  return [
    richText(data.value) || data.plaintext,
    richText(data.table),
    ...TEXT_KEYS.map((key) => data[key]),
  ];
}

export function textOfBlocks(fields: Fields): string[] {
  return walkBlocks(fields)
    .flatMap(({ data }) => textOf(data))
    .filter((text) => typeof text === 'string');
}

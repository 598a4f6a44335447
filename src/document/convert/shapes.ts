import type { ItemSummary, SlateElement } from '../../registry/types/content';
import type { FieldShape } from '../../registry/types/fieldMappings';
import { isRecord } from '../guards';
import { htmlToSlate } from '../paste/htmlToSlate';
import { slateToHtml } from '../paste/slateToHtml';
import { slateToText } from '../paste/slateToText';
import { textOnly } from '../paste/textOnly';
import { isAbsoluteUrl, isSafeUrl } from '../urls';

/** A value with the shape that its field declares, if any. */
export interface Carried {
  value: unknown;
  shape?: FieldShape;
}

const isItem = (value: unknown): value is ItemSummary =>
  isRecord(value) && typeof value['@id'] === 'string';

export const isSlate = (value: unknown): value is SlateElement[] =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.every((node) => isRecord(node) && Array.isArray(node.children));

/** The entries of a link list, or a single one. */
export const itemsOf = (value: unknown): ItemSummary[] => [value].flat().filter(isItem);

export const isBlank = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && value.length === 0);

function markupOf({ value, shape }: Carried): string | undefined {
  if (shape === 'html' && typeof value === 'string') return value;
  return isRecord(value) && typeof value.data === 'string' && 'content-type' in value
    ? value.data
    : undefined;
}

function toText(carried: Carried): string {
  const { value } = carried;
  const markup = markupOf(carried);
  if (markup !== undefined) return slateToText(htmlToSlate(markup));
  if (isSlate(value)) return slateToText(value);
  const [item] = itemsOf(value);
  if (item) return item['@id'];
  const parts = [value].flat().filter((part) => part != null && typeof part !== 'object');
  return parts.join(', ');
}

function toSlate(carried: Carried): SlateElement[] {
  if (isSlate(carried.value)) return carried.value;
  const markup = markupOf(carried);
  if (markup !== undefined) return textOnly(htmlToSlate(markup));
  const text = toText(carried);
  return text ? [{ type: 'p', children: [{ text }] }] : [];
}

function toHtml(carried: Carried): string {
  const markup = markupOf(carried);
  if (markup !== undefined) return markup;
  const nodes = toSlate(carried);
  return slateToText(nodes).trim() ? slateToHtml(nodes) : '';
}

function toLinks(carried: Carried): ItemSummary[] {
  const items = itemsOf(carried.value);
  if (items.length > 0) return items;
  const url = toText(carried).trim();
  return url && isSafeUrl(url) ? [{ '@id': url, title: url.replace(/^https?:\/\//i, '') }] : [];
}

const SHAPERS: Record<FieldShape, (carried: Carried) => unknown> = {
  string: (carried) => toText(carried).replace(/\s+/g, (gap) => (gap.includes('\n') ? ' ' : gap)),
  textarea: toText,
  slate: toSlate,
  html: toHtml,
  richtext(carried) {
    const data = toHtml(carried);
    return data && { 'content-type': 'text/html', data, encoding: 'utf-8' };
  },
  link: toLinks,
  image: (carried) =>
    toLinks(carried).map((item) => {
      const isImageItem = !isAbsoluteUrl(item['@id']) && !item['@id'].includes('/@@');
      const needsField = !item.image_field && (isImageItem || item.image_scales);
      return needsField ? { ...item, image_field: 'image' } : item;
    }),
  array: ({ value }) => [value].flat(),
};

/** The value in another shape, or as it is if the shape is not known. Throws `PasteRefused` on huge HTML. */
export function reshape(carried: Carried, shape: FieldShape | undefined): unknown {
  if (isBlank(carried.value)) return undefined;
  return shape && Object.hasOwn(SHAPERS, shape) ? SHAPERS[shape](carried) : carried.value;
}

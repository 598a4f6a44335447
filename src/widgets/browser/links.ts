import { flattenToAppURL } from '../../document/appUrls';
import { isRecord } from '../../document/guards';
import { isAbsoluteUrl, isSafeUrl } from '../../document/urls';
import type { ItemSummary } from '../../registry/types/content';
import { completeUrl } from '../text/completeUrl';

function isLink(value: unknown): value is ItemSummary {
  return isRecord(value) && typeof value['@id'] === 'string';
}

/** A link list from a list, one item or an older plain URL. Undefined for any other value. */
export function readLinks(value: unknown): ItemSummary[] | undefined {
  const entries = (value ? [value].flat() : []).map((entry) =>
    typeof entry === 'string' ? { '@id': entry, title: entry } : entry,
  );
  return entries.every(isLink) ? entries : undefined;
}

export function linkPath(link: ItemSummary): string {
  return flattenToAppURL(link['@id']) || '/';
}

export function keepAttributes(item: ItemSummary, names: string[] | undefined): ItemSummary {
  if (!names) return item;
  const kept = Object.entries(item).filter(([name]) => name === 'title' || names.includes(name));
  return { '@id': item['@id'], ...Object.fromEntries(kept) };
}

/** The link that a typed address stands for. Undefined if it is not an address, or is a script. */
export function linkFromText(text: string): ItemSummary | undefined {
  if (!text.trim()) return undefined;
  const url = flattenToAppURL(completeUrl(text)) || '/';
  const isAddress = isAbsoluteUrl(url)
    ? URL.canParse(url, 'https://base.invalid')
    : /^[/#]/.test(url);
  if (!isAddress || !isSafeUrl(url)) return undefined;
  return { '@id': url, title: url.replace(/^(https?:\/\/|mailto:|tel:)/i, '') };
}

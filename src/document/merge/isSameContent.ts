import { isRecord } from '../guards';
import { isSameValue } from '../operations/isSameValue';

const FROM_TARGET = ['image_scales', 'review_state'];
const FILE_ADDRESSES = ['download', 'scales'];
const TEASER_TEXTS = ['title', 'description', 'head_title'];

function teaserAsWritten(teaser: Record<string, unknown>): Record<string, unknown> {
  const href = [teaser.href ?? []].flat().map((link) => (isRecord(link) ? link['@id'] : link));
  // Reading marks a teaser from before this option as written by hand.
  const overwrite = Boolean(teaser.overwrite ?? true);
  const own = Object.entries(teaser).filter(([key]) => overwrite || !TEASER_TEXTS.includes(key));
  return { ...Object.fromEntries(own), href, overwrite };
}

function asWritten(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asWritten);
  if (!isRecord(value) || value instanceof Date) return value;
  const isFile = 'content-type' in value && 'filename' in value;
  return Object.fromEntries(
    Object.entries(value['@type'] === 'teaser' ? teaserAsWritten(value) : value)
      .filter(([key]) => !FROM_TARGET.includes(key) && !(isFile && FILE_ADDRESSES.includes(key)))
      .map(([key, item]) => [key, asWritten(item)]),
  );
}

/** Compares what people wrote, leaving out what a backend adds or refreshes on each read. */
export function isSameContent(one: unknown, other: unknown): boolean {
  return isSameValue(one, other) || isSameValue(asWritten(one ?? null), asWritten(other ?? null));
}

import { isRecord } from '../../document/guards';

const COPIED = ['title', 'description', 'head_title', 'searchableText', 'preview_image'];

/**
 * A `JSON.stringify` replacer. Plone empties the `href` of a teaser whose target the reader may not
 * view, but still sends the texts that were copied from that target.
 */
export function withoutHiddenTeasers(_key: string, value: unknown): unknown {
  if (!isRecord(value) || value['@type'] !== 'teaser') return value;
  if (!Array.isArray(value.href) || value.href.length > 0) return value;
  return Object.fromEntries(Object.entries(value).filter(([key]) => !COPIED.includes(key)));
}

import { isRecord } from '../../../document/guards';
import type { Json } from '../../core/Feature';

const LINK_KEYS = ['url', 'href', 'preview_image', '@id'];

export interface Link {
  url: string;
  /** The object that has the link as one of its values. */
  holder: Json;
  set(url: string): void;
}

/** Every object within a JSON value, the value itself included. */
export function objectsIn(root: unknown): Json[] {
  const objects: Json[] = [];
  const waiting = [root];
  while (waiting.length > 0) {
    const value = waiting.pop();
    if (typeof value !== 'object' || value === null) continue;
    if (isRecord(value)) objects.push(value);
    for (const inner of Object.values(value)) waiting.push(inner);
  }
  return objects;
}

/** Links are known by their key and not by their block, so those of any add-on are found. */
export function linksOf(holder: Json): Link[] {
  const keys = holder['@type'] === 'URL' ? [...LINK_KEYS, 'value'] : LINK_KEYS;
  return keys.flatMap((key): Link[] => {
    const value = holder[key];
    if (typeof value === 'string')
      return [{ url: value, holder, set: (url) => (holder[key] = url) }];
    if (!Array.isArray(value)) return [];
    return value.flatMap((entry: unknown, index) =>
      typeof entry === 'string'
        ? [{ url: entry, holder, set: (url: string) => (value[index] = url) }]
        : [],
    );
  });
}

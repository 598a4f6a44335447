import { slugOf } from '../../document/anchors';
import { isSameValue } from '../../document/operations/isSameValue';

export { copySchema as cloneDeepSchema } from '../../document/blockSchema';

const hasParts = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(value instanceof Date);

/** What `value` has that differs from `base`, at any depth. Equal items leave holes in a list. */
export function difference(value: unknown, base: unknown): object {
  const changes = (Array.isArray(value) ? [] : {}) as Record<string, unknown>;
  for (const [key, own] of Object.entries(value ?? {})) {
    const other = hasParts(base) ? base[key] : undefined;
    if (isSameValue(own, other)) continue;
    changes[key] = hasParts(own) && hasParts(other) ? difference(own, other) : own;
  }
  return changes;
}

export function replaceItemOfArray<Item>(list: Item[], index: number, item: Item): Item[] {
  return Object.assign([...list], { [index]: item });
}

export function insertInArray<Item>(list: Item[], item: Item, index: number): Item[] {
  return list.toSpliced(index, 0, item);
}

export function removeFromArray<Item>(list: Item[], index: number): Item[] {
  return list.toSpliced(index, 1);
}

export function reorderArray<Item>(list: Item[], from: number, to: number): Item[] {
  const rest = [...list];
  const moved = rest.splice(from, 1);
  return rest.toSpliced(to, 0, ...moved);
}

/** Both ends are included. */
export function arrayRange(start: number, stop: number, step = 1): number[] {
  return Array.from({ length: (stop - start) / step + 1 }, (_, index) => start + index * step);
}

export const normalizeString = (text: string): string =>
  text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');

export const slugify = (text: string): string => slugOf(text).replaceAll('-', '_');

export function getInitials(name: string, limit?: number): string {
  const initials = name.match(/(?<=^|\s)\S/gu) ?? [];
  return initials.slice(0, limit).join('').toUpperCase();
}

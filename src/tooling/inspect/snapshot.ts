import type { Registry } from '../../registry/Registry';

export type Entries = Map<string, unknown>;

/**
 * The registry at one moment: a shallow copy of each list and plain object in it. Kept by identity,
 * since containers share blocks and may refer to the table that they are in.
 */
export interface Snapshot {
  root: object;
  copies: Map<unknown, Entries>;
  /** The slots, in which the order of the keys matters. */
  ordered: Set<unknown>;
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype = Object.getPrototypeOf(value);
  // React's elements and wrapped components are objects too.
  return (!prototype || !Object.getPrototypeOf(prototype)) && !('$$typeof' in value);
}

/** What an item of a list goes by, if anything. */
export function nameOfItem(item: unknown): string | undefined {
  if (!isPlain(item)) return undefined;
  return [item.id, item.name, item.path].find((name) => typeof name === 'string');
}

function itemsOf(list: unknown[]): Entries {
  const entries: Entries = new Map();
  for (const [index, item] of list.entries()) {
    const name = nameOfItem(item);
    entries.set(name && !entries.has(name) && !/^\d+$/.test(name) ? name : String(index), item);
  }
  return entries;
}

/** A getter stands for its value, because reading it may do anything. */
function propertiesOf(value: object): Entries {
  const properties = Object.entries(Object.getOwnPropertyDescriptors(value));
  return new Map(properties.map(([key, property]) => [key, property.get ?? property.value]));
}

export function takeSnapshot(registry: Registry): Snapshot {
  const copies = new Map<unknown, Entries>([[registry, propertiesOf(registry)]]);
  const slots = Object.values(registry.slots);
  // As add-ons think of a slot: its components by name.
  for (const slot of slots)
    copies.set(slot, new Map(slot.slots.map((name) => [name, slot.data[name]])));
  // A map's iterator also reaches what is added on the way.
  for (const entries of copies.values()) {
    for (const value of entries.values()) {
      if (copies.has(value)) continue;
      if (Array.isArray(value)) copies.set(value, itemsOf(value));
      else if (isPlain(value)) copies.set(value, propertiesOf(value));
    }
  }
  return { root: registry, copies, ordered: new Set(slots) };
}

/** Undefined if there is no such key. */
export function valueAt(snapshot: Snapshot, path: string[]): { value: unknown } | undefined {
  let value: unknown = snapshot.root;
  for (const key of path) {
    const entries = snapshot.copies.get(value);
    if (!entries?.has(key)) return undefined;
    value = entries.get(key);
  }
  return { value };
}

import { mergeValue } from './mergeValue';
import { ROOT } from './tree';
import type { Place, Tree } from './tree';
import type { Side, Versions } from './types';

export type Places = Map<string, Place>;

/** Whether the block's containers lead up to the page, with none missing and none repeated. */
export function isOnPage(places: Places, key: string): boolean {
  const passed = new Set<string>();
  for (let at: string | undefined = key; at !== ROOT; at = places.get(at)?.parent) {
    if (at === undefined || passed.has(at)) return false;
    passed.add(at);
  }
  return true;
}

/** The container of each block that either side still has. */
export function mergePlaces(trees: Versions<Tree>, decide: () => Side): Places {
  const places: Places = new Map();
  for (const [key, { place }] of [...trees.mine, ...trees.theirs]) {
    const at = (version: keyof typeof trees): Place | undefined => trees[version].get(key)?.place;
    const versions = { base: at('base'), mine: at('mine') ?? place, theirs: at('theirs') ?? place };
    places.set(key, mergeValue(versions, decide) ?? place);
  }
  // Each side may have moved a container into the other's.
  if (![...places.keys()].every((key) => isOnPage(places, key)))
    for (const [key, { place }] of trees[decide()]) places.set(key, place);
  return places;
}

import { MAIN_REGION } from '../blockFields';
import { isSameContent } from './isSameContent';
import { isOnPage } from './mergePlaces';
import type { Places } from './mergePlaces';
import { ROOT } from './tree';
import type { Tree } from './tree';
import type { Choose, Side, Versions } from './types';

const SIDES: Side[] = ['mine', 'theirs'];

/**
 * The places of the blocks that stay. Deleting what the other side worked on, or a container
 * around it, is one conflict about the outermost block that was deleted.
 */
export function applyDeletions(trees: Versions<Tree>, places: Places, choose: Choose): Places {
  const { base, mine, theirs } = trees;
  const parentOf = (key: string): string => places.get(key)?.parent ?? ROOT;
  const deleter = (key: string): Side | undefined =>
    base.has(key) ? SIDES.find((side) => !trees[side].has(key)) : undefined;
  const outermost = (key: string): string =>
    deleter(parentOf(key)) === deleter(key) ? outermost(parentOf(key)) : key;
  const isWorkedOn = (key: string): boolean =>
    [mine.get(key), theirs.get(key)].some(
      (block) =>
        block &&
        !isSameContent([block.own, block.place], [base.get(key)?.own, base.get(key)?.place]),
    );

  const disputed = new Set<string>();
  for (const key of [...places.keys()].filter(isWorkedOn))
    for (let at = key; at !== ROOT; at = parentOf(at)) if (deleter(at)) disputed.add(outermost(at));

  function stays(key: string): boolean {
    if (!deleter(key)) return true;
    const top = outermost(key);
    if (!disputed.has(top)) return false;
    const [own, other] = [mine.get(top), theirs.get(top)];
    const about = { key: `block:${top}`, kind: 'block' as const, name: base.get(top)?.id ?? top };
    return choose({ ...about, mine: own?.data, theirs: other?.data }) !== deleter(key);
  }

  const kept = new Map([...places].filter(([key]) => stays(key)));
  // A block that nobody deleted does not go with a container that one side moved it into.
  for (const [key, { place }] of mine) {
    const other = theirs.get(key)?.place;
    if (!other || isOnPage(kept, key)) continue;
    const home = [place, other].find(({ parent }) => isOnPage(kept, parent));
    kept.set(key, home ?? { parent: ROOT, slot: 0, region: MAIN_REGION });
  }
  return kept;
}

import { isSameValue } from '../operations/isSameValue';
import type { Side, Versions } from './types';

/** Swaps every pair that either side swapped. Undefined if no single order does that. */
function withAllSwaps({ base, mine, theirs }: Versions<string[]>): string[] | undefined {
  if (isSameValue(base, theirs)) return mine;
  if (isSameValue(base, mine)) return theirs;
  const ranks = base.map((key) => ({ key, a: mine.indexOf(key), b: theirs.indexOf(key), at: 0 }));
  ranks.forEach((one, index) => {
    for (const later of ranks.slice(index + 1))
      (later.a < one.a || later.b < one.b ? one : later).at += 1;
  });
  if (new Set(ranks.map(({ at }) => at)).size < ranks.length) return undefined;
  return ranks.sort((one, other) => one.at - other.at).map(({ key }) => key);
}

/** Orders `members`. One that is new to the list follows whatever it follows on its own side. */
export function mergeOrder(
  members: string[],
  lists: Versions<string[]>,
  decide: () => Side,
): string[] {
  const waiting = new Set(members);
  const all = [waiting, ...Object.values(lists).map((list) => new Set(list))];
  const shared = (list: string[]): string[] =>
    list.filter((key) => all.every((keys) => keys.has(key)));
  const common = {
    base: shared(lists.base),
    mine: shared(lists.mine),
    theirs: shared(lists.theirs),
  };
  const order = [...(withAllSwaps(common) ?? common[decide()])];
  for (const key of order) waiting.delete(key);
  for (const list of [lists.mine, lists.theirs]) {
    let at = -1;
    for (const key of list) {
      if (waiting.delete(key)) order.splice((at += 1), 0, key);
      else if (order.includes(key)) at = order.indexOf(key);
    }
  }
  return [...order, ...waiting];
}

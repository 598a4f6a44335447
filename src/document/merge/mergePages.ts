import type { BlockData, BlockHolder } from '../../registry/types/content';
import { isSameValue } from '../operations/isSameValue';
import { applyDeletions } from './applyDeletions';
import { mergeOrder } from './mergeOrder';
import { mergePlaces } from './mergePlaces';
import { mergeValue } from './mergeValue';
import { listsIn, ROOT, treesOf, withChildren, withoutChildren } from './tree';
import type { List, Place, Tree } from './tree';
import type { Choose, Side, Versions } from './types';

function each<From, To>(versions: Versions<From>, get: (from: From) => To): Versions<To> {
  return { base: get(versions.base), mine: get(versions.mine), theirs: get(versions.theirs) };
}

const listName = ({ parent, slot, region }: Place): string =>
  JSON.stringify([parent, slot, region]);

function listsOf(places: Iterable<[string, Place]>): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const [key, place] of places) {
    const list = lists.get(listName(place)) ?? [];
    list.push(key);
    lists.set(listName(place), list);
  }
  return lists;
}

/** The regions that either side has, each once. */
function listsOfBoth({ mine, theirs }: Versions<BlockHolder | undefined>): List[] {
  const lists = [...listsIn(mine), ...listsIn(theirs)];
  return [...new Map(lists.map((list) => [`${list.slot} ${list.region}`, list])).values()];
}

function mergeFields(pages: Versions<BlockHolder>, choose: Choose): BlockHolder {
  const fields = Object.keys({ ...pages.mine, ...pages.theirs }).map((name) => {
    const values = each(pages, (page) => page[name]);
    const { mine, theirs } = values;
    const decide = (): Side => choose({ key: `field:${name}`, kind: 'field', name, mine, theirs });
    return [name, mergeValue(values, decide)];
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/**
 * Combines two edits of a page: its fields, its blocks at any depth, and their order.
 * `choose` decides wherever both sides changed the same thing.
 */
export function mergePages(pages: Versions<BlockHolder>, choose: Choose): BlockHolder {
  const [base, mine, theirs] = treesOf([pages.base, pages.mine, pages.theirs]);
  const trees = { base, mine, theirs } as Versions<Tree>;
  const orders = each(trees, (tree) => [...tree.values()].map(({ own }) => own));
  const decideOrder = (): Side =>
    choose({ key: 'order', kind: 'order', name: '', mine: orders.mine, theirs: orders.theirs });
  const members = listsOf(applyDeletions(trees, mergePlaces(trees, decideOrder), choose));
  const lists = each(trees, (tree) => listsOf([...tree].map(([key, { place }]) => [key, place])));

  function mergeBlock(key: string): Array<[string, BlockData]> {
    const kept = trees.mine.get(key) ?? trees.theirs.get(key);
    if (!kept) return [];
    const versions = each(trees, (tree) => tree.get(key)?.own);
    const { mine = kept.own, theirs = kept.own } = versions;
    const decide = (): Side =>
      choose({ key: `block:${key}`, kind: 'block', name: kept.id, mine, theirs });
    const data = fill(mergeValue({ ...versions, mine, theirs }, decide) ?? kept.own, key);
    // An unchanged block keeps its identity, so that it is not drawn again.
    return [[kept.id, isSameValue(data, kept.data) ? kept.data : data]];
  }

  function fill<Holder extends BlockHolder>(own: Holder, parent: string): Holder {
    const holders = parent === ROOT ? pages : each(trees, (tree) => tree.get(parent)?.data);
    return withChildren(own, listsOfBoth(holders), (region) => {
      const name = listName({ parent, ...region });
      const before = each(lists, (list) => list.get(name) ?? []);
      return mergeOrder(members.get(name) ?? [], before, decideOrder).flatMap(mergeBlock);
    });
  }

  return fill(mergeFields(each(pages, withoutChildren), choose), ROOT);
}

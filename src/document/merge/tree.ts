import type { BlockData, BlockHolder, BlockMap } from '../../registry/types/content';
import {
  getAllBlocks,
  getBlocksLayoutFieldname,
  layoutOf,
  MAIN_REGION,
  regionsOf,
} from '../blockFields';
import { isRecord } from '../guards';
import { updateHolder } from '../operations/holders';
import { replaceAt, valueAt } from '../walk';

/** A block keeps its children directly, or under `data`. */
const SLOTS = [[], ['data']];

/** The key of the page itself. */
export const ROOT = '';

export interface List {
  slot: number;
  region: string;
}

export interface Place extends List {
  parent: string;
}

export interface TreeBlock {
  id: string;
  data: BlockData;
  own: BlockData;
  place: Place;
}

/** A page's blocks by key, in reading order. */
export type Tree = Map<string, TreeBlock>;

type Child = [id: string, data: BlockData];

function childrenIn(holder: BlockHolder, path: string[]): ReturnType<typeof getAllBlocks> {
  const inner = valueAt(holder, path);
  return isRecord(inner) ? getAllBlocks(inner) : [];
}

/** That a region is empty, or was ever used, is no difference between two versions of a holder. */
function withoutEmptyRegions(holder: BlockHolder): BlockHolder {
  const lists = Object.entries(layoutOf(holder));
  const kept = lists.filter(
    ([name, ids]) => name === MAIN_REGION || !Array.isArray(ids) || ids.length > 0,
  );
  const field = kept.length < lists.length && getBlocksLayoutFieldname(holder);
  return field ? { ...holder, [field]: Object.fromEntries(kept) } : holder;
}

/** A page or a block without the children that it shows. Blocks that no layout lists stay. */
export function withoutChildren<Holder extends BlockHolder>(holder: Holder): Holder {
  return SLOTS.reduce((rest, path) => {
    const inner = valueAt(rest, path);
    if (!isRecord(inner)) return rest;
    const children = getAllBlocks(inner);
    const shown = new Set(children.map(([id]) => id));
    const without = (blocks: BlockMap): BlockMap =>
      Object.fromEntries(Object.entries(blocks).filter(([id]) => !shown.has(id)));
    let bare: BlockHolder = inner;
    for (const region of new Set(children.map((child) => child[2])))
      bare = updateHolder(
        bare,
        [],
        ({ blocks }) => ({ blocks: without(blocks), items: [] }),
        region,
      );
    bare = withoutEmptyRegions(bare);
    return bare === inner ? rest : replaceAt(rest, path, bare);
  }, holder);
}

function treeOf(page: BlockHolder, repeated: Set<string>): Tree {
  const tree: Tree = new Map();
  const seen = new Set<string>();
  function visit(holder: BlockHolder, parent: string): void {
    SLOTS.forEach((path, slot) => {
      for (const [id, data, region] of childrenIn(holder, path)) {
        if (seen.has(id)) repeated.add(id);
        seen.add(id);
        const key = repeated.has(id) ? `${parent}/${slot}/${id}` : id;
        tree.set(key, { id, data, own: withoutChildren(data), place: { parent, slot, region } });
        visit(data, key);
      }
    });
  }
  visit(page, ROOT);
  return tree;
}

/** A block's key is its id, so that it is known after a move. A repeated id is told by its place. */
export function treesOf(pages: BlockHolder[]): Tree[] {
  const repeated = new Set<string>();
  const trees = pages.map((page) => treeOf(page, repeated));
  return repeated.size > 0 ? pages.map((page) => treeOf(page, repeated)) : trees;
}

/** The regions of a holder in each of its slots. */
export function listsIn(holder: BlockHolder | undefined): List[] {
  return SLOTS.flatMap((path, slot) => {
    const inner = valueAt(holder, path);
    return isRecord(inner) ? regionsOf(inner).map((region) => ({ slot, region })) : [];
  });
}

export function withChildren<Holder extends BlockHolder>(
  own: Holder,
  lists: List[],
  childrenAt: (list: List) => Child[],
): Holder {
  return lists.reduce((holder, list) => {
    const [path = [], children] = [SLOTS[list.slot], childrenAt(list)];
    const inner = valueAt(holder, path);
    const isBack = !isRecord(inner) || regionsOf(inner).includes(list.region);
    if (children.length === 0 && isBack) return holder;
    return updateHolder(
      holder,
      path,
      ({ blocks }) => ({
        blocks: { ...blocks, ...Object.fromEntries(children) },
        items: children.map(([id]) => id),
      }),
      list.region,
    );
  }, own);
}

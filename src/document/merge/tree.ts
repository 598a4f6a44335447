import type { BlockData, BlockHolder } from '../../registry/types/content';
import { blocksOf, getBlocks } from '../blockFields';
import { isRecord } from '../guards';
import { updateHolder } from '../operations/holders';
import { valueAt } from '../walk';

/** A block keeps its children directly, or under `data`. */
const SLOTS = [[], ['data']];

/** The key of the page itself. */
export const ROOT = '';

export interface Place {
  parent: string;
  slot: number;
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

function childrenIn(holder: BlockHolder, path: string[]): Child[] {
  const inner = valueAt(holder, path);
  return isRecord(inner) ? getBlocks(inner) : [];
}

/** A page or a block without the children that it shows. Blocks that no layout lists stay. */
export function withoutChildren<Holder extends BlockHolder>(holder: Holder): Holder {
  return SLOTS.reduce((rest, path) => {
    const shown = new Set(childrenIn(rest, path).map(([id]) => id));
    if (shown.size === 0) return rest;
    return updateHolder(rest, path, ({ blocks }) => ({
      blocks: Object.fromEntries(Object.entries(blocks).filter(([id]) => !shown.has(id))),
      items: [],
    }));
  }, holder);
}

function treeOf(page: BlockHolder, repeated: Set<string>): Tree {
  const tree: Tree = new Map();
  const seen = new Set<string>();
  function visit(holder: BlockHolder, parent: string): void {
    SLOTS.forEach((path, slot) => {
      for (const [id, data] of childrenIn(holder, path)) {
        if (seen.has(id)) repeated.add(id);
        seen.add(id);
        const key = repeated.has(id) ? `${parent}/${slot}/${id}` : id;
        tree.set(key, { id, data, own: withoutChildren(data), place: { parent, slot } });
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

export function withChildren<Holder extends BlockHolder>(
  own: Holder,
  childrenAt: (slot: number) => Child[],
): Holder {
  return SLOTS.reduce((holder, path, slot) => {
    const children = childrenAt(slot);
    if (children.length === 0) return holder;
    const blocks = {
      ...blocksOf(valueAt(holder, path) as BlockHolder),
      ...Object.fromEntries(children),
    };
    return updateHolder(holder, path, () => ({ blocks, items: children.map(([id]) => id) }));
  }, own);
}

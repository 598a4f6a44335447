import type { BlockData, BlockHolder } from '../../registry/types/content';
import { valueAt, walkBlocks } from '../walk';
import type { BlockVisit, DataPath } from '../walk';

interface Position {
  path: DataPath;
  parent?: BlockVisit;
  /** The ids in the same holder, this one included. */
  siblings: string[];
}

/** Where each block of a page is, whatever its data. */
interface Outline {
  positions: Map<string, Position>;
  /** The ids that each holder shows, by `holderKey`. */
  lists: Map<string, string[]>;
  ids?: string[];
}

// Pages never change in place, so one walk serves every look-up in the same page.
const outlines = new WeakMap<BlockHolder, Outline>();
const NONE: string[] = [];

const holderKey = (path: DataPath): string => JSON.stringify(path);

function outlineOf(page: BlockHolder): Outline {
  const known = outlines.get(page);
  if (known) return known;
  const outline: Outline = { positions: new Map(), lists: new Map() };
  for (const { id, path, parent } of walkBlocks(page)) {
    let siblings = NONE;
    // Items of the older lists have an index where others have their id, and are in no layout.
    if (path.at(-1) === id) {
      const key = holderKey(path.slice(0, -2));
      siblings = outline.lists.get(key) ?? [];
      siblings.push(id);
      outline.lists.set(key, siblings);
    }
    const depth = outline.positions.get(id)?.path.length ?? Infinity;
    if (path.length < depth) outline.positions.set(id, { path, parent, siblings });
  }
  outlines.set(page, outline);
  return outline;
}

/** Declares that two pages have the same blocks in the same places, which spares typing a walk. */
export function shareOutline(from: BlockHolder, to: BlockHolder): void {
  outlines.set(to, outlineOf(from));
}

function visitIn(page: BlockHolder, { id, path, parent }: Omit<BlockVisit, 'data'>): BlockVisit {
  return {
    id,
    path,
    data: valueAt(page, path) as BlockData,
    parent: parent && visitIn(page, parent),
  };
}

/** The block with this id at any depth. If several have it, the least deeply nested. */
export function locateBlock(page: BlockHolder, id: string): BlockVisit | undefined {
  const position = outlineOf(page).positions.get(id);
  return position && visitIn(page, { id, path: position.path, parent: position.parent });
}

/** The ids that the holder at this path shows. Typing does not change the list's identity. */
export function shownIds(page: BlockHolder, holderPath: DataPath | undefined): string[] {
  return (holderPath && outlineOf(page).lists.get(holderKey(holderPath))) ?? NONE;
}

/** A block and the others in its container, in order. */
export function siblingsOf(page: BlockHolder, id: string): string[] {
  return outlineOf(page).positions.get(id)?.siblings ?? NONE;
}

/** The ids at every depth, in reading order. Typing does not change the list's identity. */
export function idsInOrder(page: BlockHolder): string[] {
  const outline = outlineOf(page);
  return (outline.ids ??= [...outline.positions.keys()]);
}

export type Step = -1 | 1;

export function neighbourOf(page: BlockHolder, id: string, step: Step): string | undefined {
  const ids = siblingsOf(page, id);
  return ids[ids.indexOf(id) + step];
}

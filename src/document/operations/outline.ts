import type { BlockData, BlockHolder } from '../../registry/types/content';
import { MAIN_REGION } from '../blockFields';
import { valueAt, walkBlocks } from '../walk';
import type { BlockVisit, DataPath } from '../walk';

interface Position {
  path: DataPath;
  region?: string;
  parent?: BlockVisit;
  /** The ids in the same region, this one included. */
  siblings: string[];
}

/** Where each block of a page is, whatever its data. */
interface Outline {
  positions: Map<string, Position>;
  /** The ids that each region shows, by `listKey`. */
  lists: Map<string, string[]>;
  ids?: string[];
}

// Pages never change in place, so one walk serves every look-up in the same page.
const outlines = new WeakMap<BlockHolder, Outline>();
const NONE: string[] = [];

const listKey = (path: DataPath, region = MAIN_REGION): string => JSON.stringify([path, region]);

function outlineOf(page: BlockHolder): Outline {
  const known = outlines.get(page);
  if (known) return known;
  const outline: Outline = { positions: new Map(), lists: new Map() };
  for (const { id, path, region, parent } of walkBlocks(page)) {
    let siblings = NONE;
    // Items of the older lists have an index where others have their id, and are in no layout.
    if (path.at(-1) === id) {
      const key = listKey(path.slice(0, -2), region);
      siblings = outline.lists.get(key) ?? [];
      siblings.push(id);
      outline.lists.set(key, siblings);
    }
    const depth = outline.positions.get(id)?.path.length ?? Infinity;
    if (path.length < depth) outline.positions.set(id, { path, region, parent, siblings });
  }
  outlines.set(page, outline);
  return outline;
}

/** Declares that two pages have the same blocks in the same places, which spares typing a walk. */
export function shareOutline(from: BlockHolder, to: BlockHolder): void {
  outlines.set(to, outlineOf(from));
}

function visitIn(page: BlockHolder, visit: Omit<BlockVisit, 'data'>): BlockVisit {
  const { id, path, region, parent } = visit;
  return {
    id,
    path,
    region,
    data: valueAt(page, path) as BlockData,
    parent: parent && visitIn(page, parent),
  };
}

/** The block with this id at any depth. If several have it, the least deeply nested. */
export function locateBlock(page: BlockHolder, id: string): BlockVisit | undefined {
  const position = outlineOf(page).positions.get(id);
  return position && visitIn(page, { id, ...position });
}

/** The ids that a region of the holder at this path shows. Typing does not change the list's identity. */
export function shownIds(
  page: BlockHolder,
  holderPath: DataPath | undefined,
  region?: string,
): string[] {
  return (holderPath && outlineOf(page).lists.get(listKey(holderPath, region))) ?? NONE;
}

/** A block and the others in its region, in order. */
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

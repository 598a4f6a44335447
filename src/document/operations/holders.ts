import type { BlockHolder, BlockMap } from '../../registry/types/content';
import {
  blocksOf,
  getBlocksFieldname,
  getBlocksLayoutFieldname,
  hasBlocksData,
  layoutOf,
  MAIN_REGION,
  regionsOf,
} from '../blockFields';
import { isRecord } from '../guards';
import { replaceAt, valueAt } from '../walk';
import type { DataPath } from '../walk';
import { locateBlock } from './outline';

/**
 * Where a block goes: beside another, or last in a region of a container. `inside: null` is the
 * page. With `fills`, the other block is an unfilled cell, and gives way.
 */
export type Place =
  | { before: string }
  | { after: string; fills?: boolean }
  | { inside: string | null; region?: string };

export function holderAt(page: BlockHolder, path: DataPath): BlockHolder {
  return valueAt(page, path) as BlockHolder;
}

/** The path of the holder whose layout lists a block. Items of the older lists have none. */
export function holderPathAround(page: BlockHolder, id: string): DataPath | undefined {
  const path = locateBlock(page, id)?.path;
  return typeof path?.at(-1) === 'string' ? path.slice(0, -2) : undefined;
}

/** The path of the holder of a container's children. */
export function holderPathInside(page: BlockHolder, id: string | null): DataPath | undefined {
  if (id === null) return [];
  const visit = locateBlock(page, id);
  if (!visit) return undefined;
  const { data, path } = visit;
  const nested = !hasBlocksData(data) && isRecord(data.data) && hasBlocksData(data.data);
  return nested ? [...path, 'data'] : path;
}

export function holderPathOf(page: BlockHolder, place: Place): DataPath | undefined {
  if ('inside' in place) return holderPathInside(page, place.inside);
  return holderPathAround(page, 'before' in place ? place.before : place.after);
}

/** The container that a place is in, which is null for the page, and the region. */
export function listOf(page: BlockHolder, place: Place): { parent: string | null; region: string } {
  if ('inside' in place) return { parent: place.inside, region: place.region ?? MAIN_REGION };
  const visit = locateBlock(page, 'before' in place ? place.before : place.after);
  return { parent: visit?.parent?.id ?? null, region: visit?.region ?? MAIN_REGION };
}

interface Children {
  blocks: BlockMap;
  items: string[];
}

/** Rewrites a holder's blocks and the order of one region, under whatever names it keeps them. */
export function updateHolder<Page extends BlockHolder>(
  page: Page,
  path: DataPath,
  update: (children: Children) => Children,
  region = MAIN_REGION,
): Page {
  const holder = holderAt(page, path);
  const [before, layout] = [blocksOf(holder), layoutOf(holder)];
  const lists = new Map(regionsOf(holder).map((name) => [name, layout[name] as string[]]));
  const { blocks, items } = update({ blocks: before, items: lists.get(region) ?? [] });
  // A stray mention in another region would claim a block that comes, or outlive one that goes.
  const isUntouched = (id: string): boolean =>
    Object.hasOwn(before, id) === Object.hasOwn(blocks, id);
  for (const [name, ids] of lists) if (name !== region) lists.set(name, ids.filter(isUntouched));
  return replaceAt(page, path, {
    ...holder,
    [getBlocksFieldname(holder) ?? 'blocks']: blocks,
    [getBlocksLayoutFieldname(holder) ?? 'blocks_layout']: {
      ...layout,
      ...Object.fromEntries(lists.set(region, items)),
    },
  });
}

import type { BlockHolder, BlockMap } from '../../registry/types/content';
import {
  blocksOf,
  getBlocksFieldname,
  getBlocksLayoutFieldname,
  hasBlocksData,
  layoutOf,
} from '../blockFields';
import { isRecord } from '../guards';
import { replaceAt, valueAt } from '../walk';
import type { DataPath } from '../walk';
import { locateBlock } from './outline';

/** Where a block goes: beside another, or last in a container. `inside: null` is the page. */
export type Place = { before: string } | { after: string } | { inside: string | null };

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

interface Children {
  blocks: BlockMap;
  items: string[];
}

/** Rewrites a holder's blocks and their order, under whatever names it keeps them. */
export function updateHolder<Page extends BlockHolder>(
  page: Page,
  path: DataPath,
  update: (children: Children) => Children,
): Page {
  const holder = holderAt(page, path);
  const layout = layoutOf(holder);
  const { blocks, items } = update({ blocks: blocksOf(holder), items: layout.items });
  return replaceAt(page, path, {
    ...holder,
    [getBlocksFieldname(holder) ?? 'blocks']: blocks,
    [getBlocksLayoutFieldname(holder) ?? 'blocks_layout']: { ...layout, items },
  });
}

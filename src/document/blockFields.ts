import type { BlockData, BlockHolder, BlockMap, BlocksLayout } from '../registry/types/content';
import { isRecord } from './guards';

type MaybeHolder = BlockHolder | null | undefined;

// Behaviours may prefix the two fields, so they are found by their ending.
export function getBlocksFieldname(holder: MaybeHolder): string | null {
  const names = Object.keys(holder ?? {});
  return names.find((name) => name.endsWith('blocks') && name !== 'volto.blocks') ?? null;
}

export function getBlocksLayoutFieldname(holder: MaybeHolder): string | null {
  return Object.keys(holder ?? {}).find((name) => name.endsWith('blocks_layout')) ?? null;
}

export function blocksOf(holder: MaybeHolder): BlockMap {
  const blocks = holder?.[getBlocksFieldname(holder) ?? 'blocks'];
  return isRecord(blocks) ? (blocks as BlockMap) : {};
}

export function layoutOf(holder: MaybeHolder): BlocksLayout {
  const layout = holder?.[getBlocksLayoutFieldname(holder) ?? 'blocks_layout'];
  if (!isRecord(layout)) return { items: [] };
  return Array.isArray(layout.items) ? (layout as BlocksLayout) : { ...layout, items: [] };
}

export function hasBlocksData(holder: MaybeHolder): boolean {
  return getBlocksFieldname(holder) !== null;
}

/** The region of a holder that names no other. */
export const MAIN_REGION = 'items';

/** The names of the lists in a layout, the main one first. They share one `blocks` map. */
export function regionsOf(holder: MaybeHolder): string[] {
  const layout = layoutOf(holder);
  const lists = Object.keys(layout).filter((name) => Array.isArray(layout[name]));
  return [...new Set([MAIN_REGION, ...lists])];
}

type Shown = [id: string, data: BlockData, region: string];

/** The blocks of all regions, in order. Ids that are empty, repeated or without a block are skipped. */
export function getAllBlocks(holder: MaybeHolder): Shown[] {
  const [blocks, layout] = [blocksOf(holder), layoutOf(holder)];
  const shown = new Map<string, Shown>();
  for (const region of regionsOf(holder)) {
    for (const id of layout[region] as string[]) {
      const data = id && id !== 'undefined' && Object.hasOwn(blocks, id) && blocks[id];
      if (isRecord(data) && !shown.has(id)) shown.set(id, [id, data, region]);
    }
  }
  return [...shown.values()];
}

/** The blocks that one region shows, in order. */
export function getBlocks(
  holder: MaybeHolder,
  region = MAIN_REGION,
): Array<[id: string, data: BlockData]> {
  return getAllBlocks(holder)
    .filter((shown) => shown[2] === region)
    .map(([id, data]) => [id, data]);
}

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

/** The blocks that show, in order. Layout ids that are empty, repeated or without a block are skipped. */
export function getBlocks(holder: MaybeHolder): Array<[id: string, data: BlockData]> {
  const blocks = blocksOf(holder);
  return [...new Set(layoutOf(holder).items)].flatMap((id): Array<[string, BlockData]> => {
    const usable = id && id !== 'undefined' && Object.hasOwn(blocks, id);
    const data = usable ? blocks[id] : undefined;
    return isRecord(data) ? [[id, data]] : [];
  });
}

import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import { blocksOf, getBlocksFieldname, getBlocksLayoutFieldname, layoutOf } from '../blockFields';
import { isRecord } from '../guards';
import { mapBlocks } from '../walk';

// These tie a block to its place. A copy that kept them could be neither deleted nor moved.
const OF_THE_ORIGINAL = ['required', 'fixed', '@layout', '@canonical'];

function identified(data: BlockData, id: string, oldId?: string): BlockData {
  const own = oldId === undefined ? typeof data.block === 'string' : data.block === oldId;
  return own ? { ...data, block: id } : data;
}

function renameChildren<Holder extends BlockHolder>(holder: Holder, newId: () => string): Holder {
  const [field, layoutField] = [getBlocksFieldname(holder), getBlocksLayoutFieldname(holder)];
  if (!field || !layoutField || !isRecord(holder[field])) return holder;
  const children = Object.entries(blocksOf(holder)).map(([old, data]) => ({
    old,
    data,
    id: newId(),
  }));
  const ids = new Map(children.map(({ old, id }) => [old, id]));
  const regions = Object.entries(layoutOf(holder)).map(([name, list]: [string, unknown]) => [
    name,
    Array.isArray(list) ? list.map((old: string) => ids.get(old) ?? old) : list,
  ]);
  return {
    ...holder,
    [field]: Object.fromEntries(
      children.map(({ old, id, data }) => [id, isRecord(data) ? identified(data, id, old) : data]),
    ),
    [layoutField]: Object.fromEntries(regions),
  };
}

/** A copy with new ids at every depth. A type's `cloneData` has the last word on its own data. */
export function cloneBlock(
  original: BlockData,
  blocksConfig: BlocksConfig,
  newId: () => string,
): [id: string, data: BlockData] {
  const holder: BlockHolder = { blocks: { original }, blocks_layout: { items: ['original'] } };
  const copied = mapBlocks(holder, (data, { id, path }) => {
    if (path.at(-1) !== id) return data;
    const kept = Object.entries(data).filter(([key]) => !OF_THE_ORIGINAL.includes(key));
    let copy = renameChildren(Object.fromEntries(kept) as BlockData, newId);
    if (isRecord(copy.data)) copy = { ...copy, data: renameChildren(copy.data, newId) };
    return blocksConfig[copy['@type']]?.cloneData?.(copy)[1] ?? copy;
  });
  const id = newId();
  return [id, identified(blocksOf(copied).original ?? original, id)];
}

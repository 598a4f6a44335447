import type { IntlShape } from 'react-intl';
import {
  blocksOf,
  getBlocksFieldname,
  getBlocksLayoutFieldname,
  layoutOf,
} from '../../document/blockFields';
import { newBlockData } from '../../document/migrate';
import { newId } from '../../document/newId';
import { config } from '../../registry/config';
import type { BlockData, BlockHolder, BlockMap } from '../../registry/types/content';
import { applyBlockDefaults } from './readBlocks';
import { reorderArray } from './values';

// Unlike Quoin's operations, these change one list, go by position and accept an id that is new.

function withList(holder: BlockHolder, blocks: BlockMap, items: string[]): BlockHolder {
  return {
    ...holder,
    [getBlocksFieldname(holder) ?? 'blocks']: blocks,
    [getBlocksLayoutFieldname(holder) ?? 'blocks_layout']: { ...layoutOf(holder), items },
  };
}

/** `index` -1 is the end. */
function insertAt(holder: BlockHolder, index: number, data: BlockData): [string, BlockHolder] {
  const id = newId();
  const { items } = layoutOf(holder);
  const order = items.toSpliced(index < 0 ? items.length : index, 0, id);
  return [id, withList(holder, { ...blocksOf(holder), [id]: data }, order)];
}

export function blocksFormGenerator(count: number, type: string): BlockHolder {
  const items = Array.from({ length: count }, newId);
  const blocks = Object.fromEntries(items.map((id) => [id, { '@type': type }]));
  return { blocks, blocks_layout: { items } };
}

export const emptyBlocksForm = (): BlockHolder =>
  blocksFormGenerator(1, config.settings.defaultBlockType);

export function changeBlock(holder: BlockHolder, id: string, data: BlockData): BlockHolder {
  return withList(holder, { ...blocksOf(holder), [id]: data }, layoutOf(holder).items);
}

export { changeBlock as mutateBlock };

export function addBlock(
  holder: BlockHolder,
  type: string,
  index = -1,
  blocksConfig = config.blocks.blocksConfig,
  intl?: IntlShape,
): [id: string, holder: BlockHolder] {
  const block = blocksConfig[type];
  const bare = newBlockData(type, block);
  const [id, formData] = insertAt(holder, index, bare);
  // Schemas and initial values translate their texts, so they cannot run without `intl`.
  if (!intl) return [id, formData];
  const value = applyBlockDefaults({ data: bare, intl }, blocksConfig);
  const data = block?.initialValue?.({ id, value, formData, intl }) ?? value;
  return [id, changeBlock(formData, id, data)];
}

/** Puts a new block before the block `id`, or `offset` places further, and merges `change` into that. */
export function insertBlock(
  holder: BlockHolder,
  id: string,
  data: BlockData,
  change: object = {},
  offset = 0,
): [id: string, holder: BlockHolder] {
  const current = blocksOf(holder)[id];
  if (!current) return insertAt(holder, -1, data);
  const index = layoutOf(holder).items.indexOf(id) + offset;
  return insertAt(changeBlock(holder, id, { ...current, ...change }), index, data);
}

/** A list that would be empty gets a block of the default type. */
export function deleteBlock(holder: BlockHolder, id: string): BlockHolder {
  const { [id]: _deleted, ...blocks } = blocksOf(holder);
  const items = layoutOf(holder).items.filter((other) => other !== id);
  const rest = withList(holder, blocks, items);
  return items.length > 0 ? rest : addBlock(rest, config.settings.defaultBlockType)[1];
}

export function moveBlock(holder: BlockHolder, from: number, to: number): BlockHolder {
  return withList(holder, blocksOf(holder), reorderArray(layoutOf(holder).items, from, to));
}

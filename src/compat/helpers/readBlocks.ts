import type { IntlShape } from 'react-intl';
import { getBlocks, hasBlocksData } from '../../document/blockFields';
import { applyBlockDefaults as withDefaults } from '../../document/defaults';
import { isRecord } from '../../document/guards';
import { walkBlocks } from '../../document/walk';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData, BlockHolder, BlockMap } from '../../registry/types/content';

/** A block counts as filled unless its type says otherwise. */
export function blockHasValue(data: BlockData | undefined): boolean {
  if (!data) return false;
  return Boolean(config.blocks.blocksConfig[data['@type']]?.blockHasValue?.(data) ?? true);
}

export function applyBlockDefaults(
  { data, intl }: { data: BlockData; intl: IntlShape },
  blocksConfig: BlocksConfig = config.blocks.blocksConfig,
): BlockData {
  return withDefaults({ data, intl, blocksConfig });
}

/** Calls back for each block at any depth, in reading order. */
export function visitBlocks(
  holder: BlockHolder,
  visit: (entry: [id: string, data: BlockData]) => void,
): void {
  for (const { id, data, path } of walkBlocks(holder)) {
    // Items of a list field, such as slides, are no blocks to Volto.
    if (typeof path.at(-1) === 'string') visit([id, data]);
  }
}

/** The ids of the blocks of these types, at any depth. */
export function findBlocks(blocks: BlockMap | undefined, types: string[]): string[] {
  return walkBlocks({ blocks }, { unlisted: true })
    .filter(({ data }) => types.includes(data['@type']))
    .map(({ id }) => id);
}

export function isBlockContainer(data: BlockData | undefined): boolean {
  return hasBlocksData(data) || (isRecord(data?.data) && hasBlocksData(data.data));
}

function neighbour(holder: BlockHolder, id: string, step: number): [string, BlockData] | undefined {
  const blocks = getBlocks(holder);
  const index = blocks.findIndex(([other]) => other === id);
  return index < 0 ? undefined : blocks[index + step];
}

export const nextBlockId = (holder: BlockHolder, id: string): string | null =>
  neighbour(holder, id, 1)?.[0] ?? null;

export const previousBlockId = (holder: BlockHolder, id: string): string | null =>
  neighbour(holder, id, -1)?.[0] ?? null;

export function getPreviousNextBlock(args: {
  content: BlockHolder;
  block: string;
}): Array<BlockData | undefined> {
  return [-1, 1].map((step) => neighbour(args.content, args.block, step)?.[1]);
}

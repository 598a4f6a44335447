import type { Place } from '../../document/operations/holders';
import { locateBlock, neighbourOf, siblingsOf } from '../../document/operations/outline';
import type { Step } from '../../document/operations/outline';
import { config } from '../../registry/config';
import type { BlockConfig } from '../../registry/types/blocks';
import type { BlockData, BlockHolder } from '../../registry/types/content';

export function canRemove(data: BlockData): boolean {
  return !data.required && !config.blocks.requiredBlocks.includes(data['@type']);
}

/** Passing a fixed block would move that one too. */
export function canMove(page: BlockHolder, id: string, step: Step): boolean {
  const neighbour = neighbourOf(page, id, step);
  return !!neighbour && [id, neighbour].every((one) => !locateBlock(page, one)?.data.fixed);
}

export function canAddAfter(page: BlockHolder, id: string): boolean {
  const visit = locateBlock(page, id);
  if (!visit || visit.data.disableNewBlocks) return false;
  return siblingsOf(page, id).length < (containerAt(page, { after: id })?.maxLength ?? Infinity);
}

/** The configuration of the container that a place is in. The page itself has none. */
export function containerAt(page: BlockHolder, place: Place): BlockConfig | undefined {
  const id =
    'inside' in place
      ? place.inside
      : locateBlock(page, 'after' in place ? place.after : place.before)?.parent?.id;
  const container = id ? locateBlock(page, id) : undefined;
  return container && config.blocks.blocksConfig[container.data['@type']];
}

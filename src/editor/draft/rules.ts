import { holderPathOf, listOf } from '../../document/operations/holders';
import type { Place } from '../../document/operations/holders';
import { locateBlock, neighbourOf, shownIds } from '../../document/operations/outline';
import { walkBlocks } from '../../document/walk';
import { config } from '../../registry/config';
import type { BlockConfig, RestrictionArgs } from '../../registry/types/blocks';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import { containerAt } from './containers';

export { containerAt };

export type RuleContext = Pick<RestrictionArgs, 'navRoot' | 'contentType'>;

/** A container's `allowedBlocks` decides alone, so that a type can be meant for it only. */
export function isOffered(
  type: string,
  block: BlockConfig | undefined,
  allowedBlocks: string[] | undefined,
  context: () => Omit<RestrictionArgs, 'block'>,
): boolean {
  if (allowedBlocks) return allowedBlocks.includes(type);
  if (typeof block?.restricted !== 'function') return !block?.restricted;
  return !block.restricted({ ...context(), block });
}

export function canRemove(data: BlockData): boolean {
  return !data.required && !config.blocks.requiredBlocks.includes(data['@type']);
}

/** Those of the blocks that neither are required nor hold one that is. */
export function removableOf(page: BlockHolder, ids: string[]): string[] {
  return ids.filter((id) => {
    const holder = {
      blocks: { [id]: locateBlock(page, id)?.data },
      blocks_layout: { items: [id] },
    };
    return walkBlocks(holder as BlockHolder).every(({ data }) => canRemove(data));
  });
}

/** Whether there is room for a block of any type. It decides what to offer: see `brokenRule`. */
export function canAddAt(page: BlockHolder, place: Place): boolean {
  const path = holderPathOf(page, place);
  const ids = shownIds(page, path, listOf(page, place).region);
  if ('after' in place && place.fills) return ids.includes(place.after);
  let previous = 'after' in place ? place.after : ids.at(-1);
  if ('before' in place) previous = neighbourOf(page, place.before, -1);
  if (!path || (previous && locateBlock(page, previous)?.data.disableNewBlocks)) return false;
  return ids.length < (containerAt(page, place).maxLength ?? Infinity);
}

export function canAddAfter(page: BlockHolder, id: string): boolean {
  return canAddAt(page, { after: id });
}

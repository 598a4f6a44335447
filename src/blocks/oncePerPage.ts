import { getBlocks } from '../document/blockFields';
import type { RestrictionArgs } from '../registry/types/blocks';

/** Keeps a block out of the chooser while the page already has one of its type. */
export function oncePerPage({ properties, block }: RestrictionArgs): boolean {
  return getBlocks(properties).some(([, data]) => data['@type'] === block.id);
}

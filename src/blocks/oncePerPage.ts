import { walkBlocks } from '../document/walk';
import type { RestrictionArgs } from '../registry/types/blocks';

/** Keeps a block out of the chooser while the page already has one of its type. */
export function oncePerPage({ properties, metadata, block }: RestrictionArgs): boolean {
  return walkBlocks(metadata ?? properties).some(({ data }) => data['@type'] === block.id);
}

import { config } from '../../registry/config';
import type { BlocksConfig, BlockVariation } from '../../registry/types/blocks';

/** The variation with this id. One that the site does not have is shown as the default one. */
export function listingVariation(
  blocksConfig: BlocksConfig | undefined,
  id: unknown,
): BlockVariation | undefined {
  const { variations = [] } = blocksConfig?.listing ?? config.blocks.blocksConfig.listing ?? {};
  return (
    variations.find((variation) => variation.id === id) ??
    variations.find(({ isDefault }) => isDefault) ??
    variations[0]
  );
}

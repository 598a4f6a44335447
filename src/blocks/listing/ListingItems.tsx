import type { ReactElement } from 'react';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { ItemSummary } from '../../registry/types/content';
import { listingVariation } from './variation';

interface ListingItemsProps {
  items: ItemSummary[];
  /** The block's data, whose keys the template gets as props. */
  data: Record<string, unknown>;
  variationId?: unknown;
  blocksConfig?: BlocksConfig;
  isEditMode?: boolean;
}

/** Draws items with a variation of the listing block. */
export function ListingItems(props: ListingItemsProps): ReactElement | null {
  const { items, data, variationId, blocksConfig, isEditMode = false } = props;
  const variation = listingVariation(blocksConfig, variationId);
  const Template = variation?.template ?? listingVariation(blocksConfig, undefined)?.template;
  if (!Template) return null;
  // Last, because a block that was converted from another type may have kept an `items` of its own.
  return <Template {...data} {...variation} items={items} isEditMode={isEditMode} />;
}

import type { ReactElement } from 'react';
import { useLocation } from 'react-router-dom';
import { listingData } from '../../../blocks/listing/listingData';
import type { LoadedListing } from '../../../blocks/listing/loadListing';
import { listingVariation } from '../../../blocks/listing/variation';
import { Results } from '../../../blocks/listing/View';
import { config } from '../../../registry/config';
import type { BlockViewProps } from '../../../registry/types/blocks';
import { listingId, useListing, withOnly } from './useListing';
import type { ListingProps } from './useListing';

/** A listing without its frame and headline. Inside the listing block it takes what that loaded. */
export function ListingBody(props: ListingProps & { loaded?: LoadedListing }): ReactElement {
  const location = useLocation();
  const data = listingData(props.data);
  const own = props.variation?.template ? props.variation : undefined;
  const variation = own ?? listingVariation(undefined, data.variation);
  const given = data['@type'] === 'listing' ? props.loaded : undefined;
  const loaded = useListing({ ...props, variation }, !given);
  return (
    <Results
      {...(props as Partial<BlockViewProps> as BlockViewProps)}
      {...{ data, location }}
      id={listingId(props)}
      blocksConfig={own ? withOnly(own) : config.blocks.blocksConfig}
      loaded={given ?? loaded}
      headline=""
    />
  );
}

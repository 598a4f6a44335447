import { useEffect, useRef, useState } from 'react';
import { useIntl } from 'react-intl';
import { useStore } from 'react-redux';
import { useLocation } from 'react-router-dom';
import { listingBlock } from '../../../blocks/listing';
import type { LoadedListing } from '../../../blocks/listing/loadListing';
import { getBaseUrl } from '../../../document/appUrls';
import type { BlocksConfig, BlockVariation } from '../../../registry/types/blocks';
import type { BlockData, Content } from '../../../registry/types/content';
import type { AppStore } from '../../../registry/types/requests';

export interface ListingProps {
  data: BlockData;
  id?: string;
  block?: string;
  path?: string;
  pathname?: string;
  properties?: Content;
  metadata?: Content;
  variation?: BlockVariation;
  isEditMode?: boolean;
}

export const listingId = ({ id, block, data }: ListingProps): string =>
  id ?? block ?? String(data.block ?? 'listing');

/** A configuration in which the listing block has only this variation. */
export const withOnly = (variation: BlockVariation): BlocksConfig => ({
  listing: { ...listingBlock, variations: [variation] },
});

/** Runs a listing's query in the browser, with all metadata, for a block that has no loader. */
export function useListing(props: ListingProps, isWanted = true): LoadedListing | undefined {
  const store = useStore() as AppStore;
  const intl = useIntl();
  const location = useLocation();
  const [loaded, setLoaded] = useState<LoadedListing>();
  const id = listingId(props);
  const path = getBaseUrl(props.path ?? props.pathname ?? location.pathname);
  const { fullobjects, defaultTypes } = props.variation ?? ({} as Partial<BlockVariation>);
  // Callers build their data anew at each render.
  const question = JSON.stringify([props.data, { id: 'any', fullobjects, defaultTypes }]);
  const page = useRef<Content>();
  page.current = props.metadata ?? props.properties;

  useEffect(() => {
    if (!isWanted) return undefined;
    let isCurrent = true;
    const [data, variation] = JSON.parse(question) as [BlockData, BlockVariation];
    const content = (
      page.current?.['@id'] ? page.current : store.getState().content.data
    ) as Content;
    const context = { id, data, path, location, intl, store, dispatch: store.dispatch };
    import(/* webpackChunkName: "listing-loader" */ '../../../blocks/listing/loadListing')
      .then(({ loadListing }) =>
        loadListing({
          ...context,
          content: content ?? { '@id': path || '/' },
          blocksConfig: withOnly(variation),
        }),
      )
      .catch((error: unknown) => ({ error: String(error) }))
      .then((result) => isCurrent && setLoaded(result));
    return () => {
      isCurrent = false;
    };
  }, [isWanted, question, id, path, location, intl, store]);

  return loaded;
}

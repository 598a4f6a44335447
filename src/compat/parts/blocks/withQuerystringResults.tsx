import type { ComponentType, ReactElement } from 'react';
import { useHistory } from 'react-router-dom';
import { listingData } from '../../../blocks/listing/listingData';
import { criteriaOf } from '../../../document/querystring/criteria';
import { pageHref } from '../../../document/querystring/paging';
import { batchOf } from '../../../document/querystring/requestBody';
import type { AnyComponent } from '../../../registry/types/schema';
import { useListing } from './useListing';
import type { ListingProps } from './useListing';

/** Gives a component one page of the results of `data.querystring`, under Volto's names. */
export function withQuerystringResults(Inner: AnyComponent): ComponentType<ListingProps> {
  return function WithQuerystringResults(props: ListingProps): ReactElement {
    const history = useHistory();
    const loaded = useListing(props);
    const results = loaded && 'items' in loaded ? loaded : undefined;
    const { items = [], total = 0, page = 1, pages = 0, parameter = 'page' } = results ?? {};
    const { querystring = {} } = listingData(props.data);

    function onPaginationChange(_event: unknown, { activePage }: { activePage: number }): void {
      if (!props.isEditMode)
        history.push(pageHref(history.location, parameter, Number(activePage)));
    }

    return (
      <Inner
        {...props}
        {...{ total, onPaginationChange }}
        listingItems={items}
        hasLoaded={Boolean(loaded)}
        currentPage={page}
        totalPages={pages}
        batch_size={batchOf(querystring).size}
        prevBatch={page > 1 ? pageHref(history.location, parameter, page - 1) : null}
        nextBatch={page < pages ? pageHref(history.location, parameter, page + 1) : null}
        isFolderContentsListing={criteriaOf(querystring.query).length === 0}
      />
    );
  };
}

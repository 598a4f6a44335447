import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { pageHref } from '../../document/querystring/paging';
import type { AnyComponent } from '../../registry/types/schema';
import { Pagination } from '../../site/Pagination';
import { NoResults } from '../../site/search/NoResults';
import { ListingItems } from '../listing/ListingItems';
import { listingVariation } from '../listing/variation';
import type { ControlProps } from './controls/ControlProps';
import { hrefOf } from './state/usePageAddress';
import { storedText } from './storedText';

const messages = defineMessages({
  loading: { id: 'Searching…', defaultMessage: 'Searching…' },
  pages: { id: 'Pages of results: {name}', defaultMessage: 'Pages of results: {name}' },
});

export function Results({ block, setup, search, form }: ControlProps): ReactElement {
  const { data, loaded, location, blocksConfig, isEditMode } = block;
  const intl = useIntl();
  if (!loaded) return <div className="q-search-empty">{intl.formatMessage(messages.loading)}</div>;
  const { items, page, pages, failure } = loaded.results;

  if (items.length === 0) {
    const Custom = listingVariation(blocksConfig, loaded.view)?.noResultsComponent as
      AnyComponent | undefined;
    if (Custom && failure === undefined) return <Custom {...data} isEditMode={isEditMode} />;
    return (
      <NoResults
        failure={failure}
        hasText={Boolean(search.applied.text)}
        hasFilters={Object.keys(search.applied.facets).length > 0}
        href={hrefOf(location.pathname, location.search)}
      />
    );
  }

  const name = storedText(data.headline) ?? setup.position;
  return (
    <>
      <ListingItems {...{ items, data, blocksConfig, isEditMode }} variationId={loaded.view} />
      <Pagination
        {...{ page, pages }}
        label={intl.formatMessage(messages.pages, { name })}
        hrefFor={(number) => `${pageHref(location, setup.pageParameter, number)}#${form}-results`}
      />
    </>
  );
}

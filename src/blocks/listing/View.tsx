import cx from 'classnames';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { pageHref } from '../../document/querystring/paging';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { BlockData, Content } from '../../registry/types/content';
import type { AnyComponent } from '../../registry/types/schema';
import { Pagination } from '../../site/Pagination';
import { SlotRenderer } from '../../site/SlotRenderer';
import { listingData } from './listingData';
import { ListingItems } from './ListingItems';
import type { LoadedListing } from './loadListing';
import { listingVariation } from './variation';
import './view.css';

const messages = defineMessages({
  loading: { id: 'Loading…', defaultMessage: 'Loading…' },
  none: { id: 'No results found.', defaultMessage: 'No results found.' },
  failed: { id: 'listingFailed', defaultMessage: 'This list could not be loaded.' },
  pages: { id: 'Pages of {name}', defaultMessage: 'Pages of {name}' },
});

type Props = BlockViewProps<BlockData, LoadedListing>;

export function Results(props: Props & { headline: string }): ReactElement {
  const { id, data, loaded, blocksConfig, isEditMode = false, location, headline } = props;
  const intl = useIntl();
  if (!loaded) return <p className="q-listing-note">{intl.formatMessage(messages.loading)}</p>;
  if ('error' in loaded) {
    return (
      <p className="q-notice" role="alert">
        {intl.formatMessage(messages.failed)} {isEditMode && loaded.error}
      </p>
    );
  }

  const { items, page, pages, parameter } = loaded;
  if (items.length === 0) {
    const NoResults = (listingVariation(blocksConfig, data.variation)?.noResultsComponent ??
      blocksConfig.listing?.noResultsComponent) as AnyComponent | undefined;
    if (NoResults) return <NoResults {...data} isEditMode={isEditMode} />;
    return <p className="q-listing-note emptyListing">{intl.formatMessage(messages.none)}</p>;
  }
  // Without a headline, the first item tells this listing's pages from those of the next.
  const name = headline || (parameter !== 'page' && items[0]?.title);
  return (
    <>
      <SlotRenderer
        name="aboveListingItems"
        content={(props.metadata ?? props.content) as Content}
        data={data}
      />
      <ListingItems {...{ items, data, blocksConfig, isEditMode }} variationId={data.variation} />
      {!isEditMode && (
        <Pagination
          {...{ page, pages }}
          label={name ? intl.formatMessage(messages.pages, { name }) : undefined}
          hrefFor={(number) => `${pageHref(location, parameter, number)}#${encodeURIComponent(id)}`}
        />
      )}
    </>
  );
}

export function ListingView(props: Props): ReactElement {
  const { id, blocksConfig, className, style, isEditMode } = props;
  const data = listingData(props.data);
  const variation = listingVariation(blocksConfig, data.variation);
  const headline = typeof data.headline === 'string' ? data.headline : '';
  const Headline = data.headlineTag === 'h3' ? 'h3' : 'h2';
  return (
    <div
      // Paging leads here, and takes the focus along.
      {...(!isEditMode && { id, tabIndex: -1 })}
      className={cx('block listing', variation?.id, className)}
      style={style}
    >
      {headline && <Headline className="headline">{headline}</Headline>}
      <Results {...props} data={data} headline={headline} />
    </div>
  );
}

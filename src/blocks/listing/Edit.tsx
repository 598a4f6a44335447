import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { criteriaOf } from '../../document/querystring/criteria';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import type { BlockData } from '../../registry/types/content';
import { useBlockLoader } from '../../site/blocks/useBlockLoader';
import { Placeholder } from '../parts/Placeholder';
import { Settings } from '../parts/Settings';
import { listingData } from './listingData';
import type { LoadedListing } from './loadListing';
import { listingSchema } from './schema';
import { listingVariation } from './variation';
import { ListingView } from './View';
import './edit.css';

const messages = defineMessages({
  empty: {
    id: 'listingEmpty',
    defaultMessage: 'Items in this page will be listed here. Add criteria to list others.',
  },
  count: {
    id: 'listingCount',
    defaultMessage: '{total, plural, one {# item matches} other {# items match}} the criteria.',
  },
  own: {
    id: 'listingOwnCount',
    defaultMessage: '{total, plural, one {# item} other {# items}} in this page.',
  },
});

export function ListingEdit(props: BlockEditProps): ReactElement {
  const { block, intl, blocksConfig, onChangeBlock } = props;
  const data = listingData(props.data);
  // Typing a headline does not run the query again.
  const { headline: _headline, linkTitle: _linkTitle, ...asked } = data;
  const question = JSON.stringify(asked);
  const loaderData = useMemo(() => JSON.parse(question) as BlockData, [question]);
  const latest = useBlockLoader({ ...props, data: loaderData, isEditMode: true }) as
    LoadedListing | undefined;
  const results = latest && 'items' in latest ? latest : undefined;
  // Items that were loaded for another variation may lack what this one's template reads.
  const isStale =
    results && results.variation !== listingVariation(blocksConfig, data.variation)?.id;
  const loaded = isStale ? undefined : latest;
  const total = results?.total;
  const hasCriteria = criteriaOf(data.querystring?.query).length > 0;
  return (
    <>
      {total === 0 && !hasCriteria && !data.headline ? (
        <Placeholder icon={blocksConfig[props.type]?.icon}>
          <p>{intl.formatMessage(messages.empty)}</p>
        </Placeholder>
      ) : (
        <div>
          <ListingView {...props} loaded={loaded} isEditMode />
          <p className="q-listing-count" role="status">
            {total !== undefined &&
              intl.formatMessage(hasCriteria ? messages.count : messages.own, { total })}
          </p>
        </div>
      )}
      <Settings
        of={props}
        schema={listingSchema}
        formData={data}
        onChangeField={(name, value) => onChangeBlock(block, { ...data, [name]: value })}
      />
    </>
  );
}

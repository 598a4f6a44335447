import { ConditionalLink } from 'quoin-cms';
import type { ItemSummary } from 'quoin-cms';
import type { ReactElement } from 'react';
import { Card } from './Card';

/** A listing's template gets the block's data spread into its props. */
interface Props {
  items: ItemSummary[];
  isEditMode?: boolean;
  linkTitle?: string;
  linkHref?: ItemSummary[];
  [key: string]: unknown;
}

export default function ListingCards({ items, isEditMode, ...data }: Props): ReactElement {
  const more = data.linkHref?.[0];
  const heading = data.headline ? 'h3' : 'h2';
  return (
    <>
      <div className="q-cards">
        {items.map((item) => (
          <Card key={item['@id']} {...{ item, data, heading, isEditMode }} />
        ))}
      </div>
      {more && (
        <p className="q-cards-more">
          <ConditionalLink condition={!isEditMode} item={more}>
            {data.linkTitle || more.title}
          </ConditionalLink>
        </p>
      )}
    </>
  );
}

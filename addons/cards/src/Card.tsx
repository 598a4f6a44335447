import { ConditionalLink, Image, isInternalURL, PreviewImage, resolveExtension } from 'quoin-cms';
import type { ItemSummary } from 'quoin-cms';
import type { ReactElement } from 'react';
import { cardTemplates } from './cardTemplates';
import './cards.css';

interface CardProps {
  item: ItemSummary;
  /** The block's data, which names the template. */
  data: Record<string, unknown>;
  /** An image item or an outside address, in place of the item's own picture. */
  picture?: ItemSummary;
  heading: 'h2' | 'h3';
  isEditMode?: boolean;
}

const sizes = '(max-width: 40rem) 100vw, 36rem';

export function Card(props: CardProps): ReactElement {
  const { item, data, picture = item, heading: Heading, isEditMode } = props;
  const chosen = resolveExtension('cardTemplates', cardTemplates.items, data);
  if (chosen?.template) return <chosen.template {...props} />;
  return (
    <div className={`q-card q-card-${chosen?.id}`}>
      {picture === item || isInternalURL(picture['@id']) ? (
        <PreviewImage item={picture} sizes={sizes} showDefault={false} />
      ) : (
        <Image src={picture['@id']} loading="lazy" />
      )}
      <div className="q-card-text">
        {Boolean(item.head_title) && <p className="q-card-kicker">{String(item.head_title)}</p>}
        <Heading>
          <ConditionalLink
            condition={!isEditMode}
            item={item}
            openLinkInNewTab={data.openLinkInNewTab ? true : undefined}
          >
            {item.title || item['@id']}
          </ConditionalLink>
        </Heading>
        {item.description && !data.hide_description && <p>{item.description}</p>}
      </div>
    </div>
  );
}

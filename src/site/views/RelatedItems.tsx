import type { ReactElement } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import { isRecord } from '../../document/guards';
import type { Content, ItemSummary } from '../../registry/types/content';
import { UniversalLink } from '../links/UniversalLink';
import './relations.css';

const label = defineMessage({ id: 'Related items', defaultMessage: 'Related items' });

export function RelatedItems({ content }: { content: Content }): ReactElement | null {
  const title = useIntl().formatMessage(label);
  // Plone gives null for an item that the reader may not see.
  const items = [content.relatedItems].flat().filter(isRecord) as ItemSummary[];
  if (items.length === 0) return null;
  return (
    <nav className="q-page q-related" aria-label={title}>
      <h2>{title}</h2>
      <ul>
        {items.map((item) => (
          <li key={item['@id']}>
            <UniversalLink item={item}>{item.title || item['@id']}</UniversalLink>
            {item.description && <p>{item.description}</p>}
          </li>
        ))}
      </ul>
    </nav>
  );
}

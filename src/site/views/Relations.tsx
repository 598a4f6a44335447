import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { isRecord } from '../../document/guards';
import type { Content, ItemSummary } from '../../registry/types/content';
import { UniversalLink } from '../links/UniversalLink';
import './relations.css';

const messages = defineMessages({
  tags: { id: 'Tags', defaultMessage: 'Tags' },
  related: { id: 'Related items', defaultMessage: 'Related items' },
});

export function Tags({ content }: { content: Content }): ReactElement {
  const tags = new Set([content.subjects].flat().filter((tag) => typeof tag === 'string'));
  return (
    <nav className="q-page q-tags" aria-label={useIntl().formatMessage(messages.tags)}>
      <ul>
        {[...tags].map((tag) => (
          <li key={tag}>
            <UniversalLink href={`/search?${new URLSearchParams({ Subject: tag })}`} rel="tag">
              {tag}
            </UniversalLink>
          </li>
        ))}
      </ul>
    </nav>
  );
}

export function RelatedItems({ content }: { content: Content }): ReactElement | null {
  const title = useIntl().formatMessage(messages.related);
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

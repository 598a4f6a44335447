import type { ReactElement } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import type { Content } from '../../registry/types/content';
import { UniversalLink } from '../links/UniversalLink';
import './relations.css';

const label = defineMessage({ id: 'Tags', defaultMessage: 'Tags' });

export function Tags({ content }: { content: Content }): ReactElement {
  const tags = new Set([content.subjects].flat().filter((tag) => typeof tag === 'string'));
  return (
    <nav className="q-page q-tags" aria-label={useIntl().formatMessage(label)}>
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

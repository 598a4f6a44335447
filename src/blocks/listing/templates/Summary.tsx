import type { ReactElement } from 'react';
import type { ItemSummary } from '../../../registry/types/content';
import { FormattedDate } from '../../../site/FormattedDate';
import { PreviewImage } from '../../../site/PreviewImage';
import { ItemText, MoreLink } from './parts';
import type { TemplateProps } from './parts';
import './summary.css';

function dateOf(item: ItemSummary): unknown {
  const date = item['@type'] === 'News Item' ? item.effective : item.start;
  // Plone's catalogue gives a day in 1969 for no date.
  return typeof date === 'string' && /^(?!1969)\d/.test(date) ? date : undefined;
}

export function SummaryTemplate(props: TemplateProps): ReactElement {
  return (
    <>
      <ul className="q-listing-items q-listing-summary">
        {props.items.map((item) => (
          <li key={item['@id']} className="listing-item">
            <div>
              <p className="q-listing-kicker">
                {typeof item.head_title === 'string' && item.head_title && (
                  <span>{item.head_title}</span>
                )}
                <FormattedDate date={dateOf(item)} />
              </p>
              <ItemText item={item} of={props} />
            </div>
            <PreviewImage item={item} sizes="11rem" showDefault={false} />
          </li>
        ))}
      </ul>
      <MoreLink {...props} />
    </>
  );
}

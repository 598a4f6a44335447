import type { ReactElement } from 'react';
import { ItemText, MoreLink } from './parts';
import type { TemplateProps } from './parts';

export function DefaultTemplate(props: TemplateProps): ReactElement {
  return (
    <>
      <ul className="q-listing-items">
        {props.items.map((item) => (
          <li key={item['@id']} className="listing-item">
            <ItemText item={item} of={props} />
          </li>
        ))}
      </ul>
      <MoreLink {...props} />
    </>
  );
}

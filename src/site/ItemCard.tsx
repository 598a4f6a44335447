import type { ReactElement } from 'react';
import type { ItemSummary } from '../registry/types/content';
import { ConditionalLink } from './links/ConditionalLink';

export function ItemCard({
  item,
  isEditMode,
}: {
  item: ItemSummary;
  isEditMode?: boolean;
}): ReactElement {
  return (
    <div>
      <h2>
        <ConditionalLink condition={!isEditMode} item={item}>
          {item.title}
        </ConditionalLink>
      </h2>
      {item.description && <p>{item.description}</p>}
    </div>
  );
}

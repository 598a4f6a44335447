import cx from 'classnames';
import type { ReactElement } from 'react';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { ItemSummary } from '../../registry/types/content';
import { ItemCard } from '../../site/ItemCard';

export function TeaserView({
  data,
  className,
  style,
  isEditMode,
}: BlockViewProps): ReactElement | null {
  const target = Array.isArray(data.href) ? (data.href[0] as ItemSummary | undefined) : undefined;
  if (!target) return null;
  const { title = target.title, description } = data as Partial<ItemSummary>;
  const item = { ...target, title, description: data.hide_description ? undefined : description };
  return (
    <div className={cx('block teaser', className)} style={style}>
      <ItemCard item={item} isEditMode={isEditMode} />
    </div>
  );
}

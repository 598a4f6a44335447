import type { BlockViewProps, ItemSummary } from 'quoin-cms';
import type { ReactElement } from 'react';
import { Card } from './Card';

interface Teaser extends Pick<ItemSummary, 'title' | 'description'> {
  href: [ItemSummary];
  preview_image?: ItemSummary[];
  [key: string]: unknown;
}

export default function TeaserCard(props: BlockViewProps<Teaser>): ReactElement {
  const { data, className = '', style, isEditMode, isContainer, properties } = props;
  const [target] = data.href;
  const { title, description, head_title } = { ...target, ...data };
  const picture = data.preview_image?.[0];
  return (
    <div className={`block teaser ${className}`} style={style}>
      <Card
        item={{ ...target, title: title || target.title, description, head_title }}
        picture={picture && { ...picture, image_field: picture.image_field || 'image' }}
        heading={isContainer && properties.headline ? 'h3' : 'h2'}
        {...{ data, isEditMode }}
      />
    </div>
  );
}

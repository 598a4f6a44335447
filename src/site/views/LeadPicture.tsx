import type { ReactElement } from 'react';
import { imageSources } from '../../document/imageSources';
import { config } from '../../registry/config';
import type { Content } from '../../registry/types/content';
import { Image } from '../Image';
import './views.css';

export function LeadPicture(props: { content: Content; alt?: string }): ReactElement | null {
  const { content, alt = '' } = props;
  if (!imageSources(content, 'image')) return null;
  const Picture = config.getComponent('Image').component ?? Image;
  const caption = content.image_caption;
  return (
    <figure className="q-lead-picture">
      <Picture
        item={content}
        imageField="image"
        alt={alt}
        sizes="(max-width: 44rem) 100vw, 44rem"
      />
      {typeof caption === 'string' && caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}

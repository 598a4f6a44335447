import cx from 'classnames';
import type { ReactElement } from 'react';
import { isRecord } from '../../document/guards';
import { config } from '../../registry/config';
import type { BlockViewProps } from '../../registry/types/blocks';
import type { Content } from '../../registry/types/content';
import { Image } from '../../site/Image';
import { ConditionalLink } from '../../site/links/ConditionalLink';

/** It takes its styles from the image block. */
export function LeadImageView(props: BlockViewProps): ReactElement | null {
  const { data, className, style, isEditMode } = props;
  const page = props.metadata ?? props.properties;
  const { image } = page;
  if (!isRecord(image)) return null;
  const Picture = config.getComponent('Image').component ?? Image;
  // A picture that was just chosen in the editor has no address yet.
  const source = image.data
    ? { src: `data:${image['content-type']};base64,${image.data}` }
    : { item: page as Content, imageField: 'image' };
  return (
    <div
      className={cx('block image leadimage align', data.align as string, className)}
      style={style}
    >
      <ConditionalLink
        condition={data.href && !isEditMode}
        to={data.href as string}
        openLinkInNewTab={data.openLinkInNewTab as boolean | undefined}
      >
        <Picture
          {...source}
          alt={String(page.image_caption || (data.href && page.title) || '')}
          sizes={data.align === 'full' ? '100vw' : '(max-width: 44rem) 100vw, 44rem'}
        />
      </ConditionalLink>
    </div>
  );
}

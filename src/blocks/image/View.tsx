import cx from 'classnames';
import type { ReactElement } from 'react';
import { flattenToAppURL, isInternalURL } from '../../document/appUrls';
import { config } from '../../registry/config';
import type { BlockViewProps } from '../../registry/types/blocks';
import { Image } from '../../site/Image';
import { ConditionalLink } from '../../site/links/ConditionalLink';
import { cellSizes } from '../parts/cellSizes';
import type { ImageData } from './schema';
import './view.css';

const SIZES = {
  l: { className: 'large', scale: '', width: '44rem' },
  m: { className: 'medium', scale: '/preview', width: '22rem' },
  s: { className: 'small', scale: '/mini', width: '11rem' },
};

export function ImageView(props: BlockViewProps<ImageData>): ReactElement | null {
  const { data, className, style, isEditMode } = props;
  const { url, image_field, image_scales } = data;
  if (!url) return null;
  // A picture fills its cell, whatever place and size it had before it was moved there.
  const inCell = cellSizes(props.properties);
  const align = inCell ? 'center' : data.align;
  const size = (!inCell && SIZES[data.size]) || SIZES.l;
  const sizes = align === 'full' ? '100vw' : `(max-width: ${size.width}) 100vw, ${size.width}`;
  const Picture = config.getComponent('Image').component ?? Image;
  const isItem = isInternalURL(url) && !url.includes('/@@');
  const link = Array.isArray(data.href) ? data.href[0]?.['@id'] : data.href;
  return (
    <div className={cx('block image align', align, size.className, className)} style={style}>
      <ConditionalLink
        condition={link && !isEditMode}
        to={link}
        openLinkInNewTab={data.openLinkInNewTab}
      >
        <Picture
          item={image_scales ? { '@id': url, image_field, image_scales } : undefined}
          src={
            isItem ? `${flattenToAppURL(url)}/@@images/image${size.scale}` : flattenToAppURL(url)
          }
          sizes={inCell ?? sizes}
          alt={data.alt ?? ''}
          loading="lazy"
        />
      </ConditionalLink>
    </div>
  );
}

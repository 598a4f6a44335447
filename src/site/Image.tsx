import cx from 'classnames';
import type { ImgHTMLAttributes, ReactElement } from 'react';
import { imageSources } from '../document/imageSources';
import type { ItemSummary } from '../registry/types/content';

export interface ImageProps extends ImgHTMLAttributes<HTMLImageElement> {
  /** An item or a summary with an image. Without it, `src` is used. */
  item?: ItemSummary;
  imageField?: string;
  responsive?: boolean;
}

export function Image(props: ImageProps): ReactElement | null {
  const { item, imageField, responsive, src, alt = '', className, sizes, ...rest } = props;
  const sources = (item && imageSources(item, imageField)) ?? (src ? { src } : undefined);
  if (!sources) return null;
  return (
    <img
      decoding="async"
      {...rest}
      sizes={sources.srcSet && sizes}
      {...sources}
      alt={alt}
      className={cx(className, { responsive }) || undefined}
    />
  );
}

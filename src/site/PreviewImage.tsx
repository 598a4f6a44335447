import cx from 'classnames';
import type { ReactElement } from 'react';
import { flattenToAppURL } from '../document/appUrls';
import { config } from '../registry/config';
import type { ItemSummary } from '../registry/types/content';
import { Image } from './Image';
import type { ImageProps } from './Image';

export interface PreviewImageProps extends Omit<ImageProps, 'item' | 'imageField' | 'src'> {
  item: ItemSummary;
  /** By default, the field that the summary names. */
  image_field?: string | null;
  /** Whether an item without a picture gets a plain tile in its place. It does by default. */
  showDefault?: boolean;
}

// Empty, so that the theme's background shows.
const BLANK = 'data:image/svg+xml,%3Csvg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2"/%3E';

/** A summary that is stored in a link may name a field that has since lost its picture. */
function pictureFieldOf(item: ItemSummary | undefined): string | undefined {
  const named = item?.image_field || undefined;
  if (!item?.image_scales) return named;
  const filled = Object.keys(item.image_scales).filter((name) => item.image_scales?.[name]?.[0]);
  return filled.find((name) => name === named) ?? filled[0];
}

/** The picture of a catalog summary: its preview image, or else its lead image. */
export function PreviewImage(props: PreviewImageProps): ReactElement | null {
  const { item, image_field, showDefault = true, alt = '', loading = 'lazy', ...rest } = props;
  const Picture = config.getComponent('Image').component ?? Image;
  const field = image_field || pictureFieldOf(item);
  if (!field || typeof item?.['@id'] !== 'string') {
    const className = cx('q-no-picture', rest.className);
    return showDefault ? <Image {...rest} src={BLANK} alt="" className={className} /> : null;
  }
  // `src` serves a summary that came without its scales.
  const src = `${flattenToAppURL(item['@id'])}/@@images/${field}`;
  return <Picture {...rest} {...{ item, src, alt, loading }} imageField={field} />;
}

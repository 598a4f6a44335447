import { flattenToAppURL } from '../../../document/appUrls';
import { stripBase } from '../../../document/urls';
import type { BlockData, Content, ImageInfo, ItemSummary } from '../../../registry/types/content';

/** An image block showing another picture, or none if the id is empty. */
export function withPicture(data: BlockData, picture: ItemSummary): BlockData {
  const { '@id': url, title, image_field, image_scales } = picture;
  const { image_field: _field, image_scales: _scales, ...kept } = data;
  return {
    ...kept,
    ...(image_scales && { image_scales }),
    ...(image_field && { image_field }),
    url: flattenToAppURL(url),
    alt: (url && (data.alt || title)) || '',
  };
}

/** A new Image item as a search would list it, so that its scales are used before any save. */
export function summaryOf(item: Content): ItemSummary {
  const image = item.image as ImageInfo | undefined;
  const relative = <Scale extends { download: string }>(scale: Scale): Scale => ({
    ...scale,
    download: stripBase(scale.download, item['@id']).replace(/^\//, ''),
  });
  const scales = Object.entries(image?.scales ?? {}).map(([name, one]) => [name, relative(one)]);
  return {
    '@id': item['@id'],
    title: item.title,
    image_field: 'image',
    image_scales: image && { image: [{ ...relative(image), scales: Object.fromEntries(scales) }] },
  };
}

/** Undefined if the `data:` address is damaged. */
export function embeddedFile(url: string): File | undefined {
  const [, format, encoded = ''] = /^data:image\/(\w+);base64,(.*)/is.exec(url) ?? [];
  try {
    const bytes = Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0));
    return new File([bytes], `image.${format}`, { type: `image/${format}` });
  } catch {
    return undefined;
  }
}

import type { ImageInfo, ItemSummary } from '../registry/types/content';
import { flattenToAppURL } from './appUrls';
import { isRecord } from './guards';

export interface ImageSources {
  src: string;
  srcSet?: string;
  width?: number;
  height?: number;
}

/** Addresses for an image field of a whole item, or of a summary with `image_scales`. */
export function imageSources(item: ItemSummary, fieldName?: string): ImageSources | undefined {
  const field = fieldName || item.image_field || 'image';
  const summary = item.image_scales?.[field]?.[0];
  const image = summary ?? (item[field] as ImageInfo | undefined);
  if (!isRecord(image) || typeof image.download !== 'string') return undefined;

  const base = summary ? `${flattenToAppURL(summary.base_path ?? item['@id'])}/` : '';
  // A space or a comma would end the address inside `srcset`.
  const address = (download: string): string =>
    (base + flattenToAppURL(download)).replace(/[ ,]/g, encodeURIComponent);
  const smaller = Object.values(image.scales ?? {}).filter((scale) => scale.width < image.width);
  const byWidth = new Map([...smaller, image].map((scale) => [scale.width, scale.download]));
  const srcSet = [...byWidth]
    .sort(([a], [b]) => a - b)
    .map(([width, download]) => `${address(download)} ${width}w`)
    .join(', ');
  const scalable = smaller.length > 0 && image['content-type'] !== 'image/svg+xml';
  return {
    src: address(image.download),
    srcSet: scalable ? srcSet : undefined,
    width: image.width > 0 ? image.width : undefined,
    height: image.height > 0 ? image.height : undefined,
  };
}

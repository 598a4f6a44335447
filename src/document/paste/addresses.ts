import { flattenToAppURL } from '../appUrls';
import { isAbsoluteUrl } from '../urls';

// Not SVG, which may hold script.
const EMBEDDED_IMAGE = /^data:image\/(png|jpeg|gif|webp|avif|bmp);base64,/i;

export function isEmbeddedImage(url: unknown): url is string {
  return typeof url === 'string' && EMBEDDED_IMAGE.test(url);
}

/** The address to store for a pasted link, if it is of a harmless kind. */
export function linkAddress(href = ''): string | undefined {
  const url = href.trim();
  const isHarmless = /^(https?:|ftp:|mailto:|tel:|\/\/)/i.test(url) || !isAbsoluteUrl(url);
  return url && isHarmless ? flattenToAppURL(url) || '/' : undefined;
}

/** Empty for an image that a browser cannot fetch, such as a file on the author's disk. */
export function imageAddress(src = ''): string {
  const url = src.trim();
  if (isEmbeddedImage(url)) return url;
  return /^(https?:|\/)/i.test(url) ? flattenToAppURL(url) : '';
}

/** The address, if the text is one and nothing else. */
export function loneAddress(text: string): string | undefined {
  return /^(https?:\/\/|mailto:)\S+$/i.test(text.trim()) ? linkAddress(text) : undefined;
}

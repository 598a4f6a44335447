import { flattenToAppURL, getBaseUrl as baseOf, isInternalURL } from '../../document/appUrls';
import { isRecord } from '../../document/guards';
import { isAbsoluteUrl, parentPath } from '../../document/urls';
import { config } from '../../registry/config';
import type { ImageInfo } from '../../registry/types/content';

export function getBaseUrl(url?: string | null): string | undefined {
  return typeof url === 'string' ? baseOf(url) : undefined;
}

export { toPublicURL as addAppURL } from '../../document/appUrls';

export const getParentUrl = (url: string): string => parentPath(url);

export const stripQuerystring = (url: string): string => url.replace(/\?.*/s, '');

export const getId = (url: string): string => stripQuerystring(url).split('/').at(-1) ?? '';

/** Whether the address is a screen about content, such as `/news/edit`, rather than content. */
export function isCmsUi(url: string): boolean {
  return baseOf(url) !== url.replace(/[?#].*/s, '').replace(/\/+$/, '');
}

/** The name of the screen at an address: `view` for content itself. */
export const getView = (url: string): string =>
  isCmsUi(url) ? getId(url.replace(/\/*([?#].*)?$/s, '')) : 'view';

/** Where a browser asks the backend for a path. */
export function expandToBackendURL(url: string): string {
  const path = flattenToAppURL(url);
  if (isAbsoluteUrl(path)) return path;
  return `${config.settings.publicURL}/++api++${path.replace(/^(?=[^/])/, '/')}`;
}

/** Makes the site's own addresses in attributes local. */
export function flattenHTMLToAppURL(html: string): string {
  if (typeof html !== 'string') return html;
  return html.replace(/(?<=["'(]|, )https?:\/\/[^\s"'<>]+/g, (url) => flattenToAppURL(url) || '/');
}

/** The address in a link field of any shape. A list gives a list. */
export function getFieldURL(field: unknown): unknown {
  if (Array.isArray(field)) return field.map(getFieldURL);
  const url = isRecord(field)
    ? (field['@type'] === 'URL' && field.value) ||
      field['@id'] ||
      field.url ||
      field.href ||
      field.value ||
      field
    : field;
  return typeof url === 'string' && isInternalURL(url) ? flattenToAppURL(url) : url;
}

/** An image whose `download` addresses are relative to its item, as the catalog's are. */
export function flattenScales(path: string, image?: ImageInfo | null): ImageInfo | undefined {
  if (!image) return undefined;
  const base = `${flattenToAppURL(image.base_path ?? path)}/`;
  function relative<Scale extends { download: string }>(scale: Scale): Scale {
    const download = flattenToAppURL(scale.download);
    return {
      ...scale,
      download: download?.startsWith(base) ? download.slice(base.length) : download,
    };
  }
  const scales = Object.entries(image.scales ?? {}).map(([name, scale]) => [name, relative(scale)]);
  return { ...relative(image), scales: Object.fromEntries(scales) };
}

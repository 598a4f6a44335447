import { config } from '../registry/config';
import { isAbsoluteUrl, stripBase } from './urls';

/** A backend URL as a path on this site. The site root gives `''`; other URLs stay as they are. */
export function flattenToAppURL(url: string): string;
export function flattenToAppURL(url: string | undefined): string | undefined;
export function flattenToAppURL(url: string | undefined): string | undefined {
  return typeof url === 'string' ? stripBase(url, config.settings.publicURL) : url;
}

export function isInternalURL(url: string | null | undefined): boolean {
  return typeof url === 'string' && url !== '' && !isAbsoluteUrl(flattenToAppURL(url));
}

export function toPublicURL(url: string): string {
  const path = flattenToAppURL(url);
  return isAbsoluteUrl(path) ? path : config.settings.publicURL + path;
}

/** The content's path within an address such as `/news/edit?x`. The site root gives `''`. */
export function getBaseUrl(url: string): string {
  const path = url.replace(/[?#].*/s, '').replace(/\/+$/, '');
  for (const route of config.settings.nonContentRoutes) {
    if (typeof route !== 'string') {
      if (path.search(route) >= 0) return path.replace(route, '');
    } else if (path.endsWith(route)) return path.slice(0, -route.length);
  }
  return path;
}

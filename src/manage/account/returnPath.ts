import { flattenToAppURL, getBaseUrl, isInternalURL } from '../../document/appUrls';
import { isRoutable } from '../../document/urls';

/** Where to go after logging in or out. Never another site, and never back to either screen. */
export function returnPath({ pathname, search }: { pathname: string; search: string }): string {
  const wanted = flattenToAppURL(new URLSearchParams(search).get('return_url') ?? '');
  const usable = (path: string): boolean =>
    path.startsWith('/') &&
    isInternalURL(path) &&
    isRoutable(path) &&
    !/\/log(in|out)\/?([?#]|$)/.test(path);
  return [wanted, getBaseUrl(pathname)].find(usable) ?? '/';
}

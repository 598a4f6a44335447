const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const SCRIPT_SCHEMES = ['javascript', 'vbscript', 'data'];

// Browsers drop these before they read an address, so "java\tscript:" is a script.
// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const IGNORED_BY_BROWSERS = /^[\u0000- ]+|[\t\n\r]/g;

/** True for an address that names a scheme or a host. */
export function isAbsoluteUrl(url: string): boolean {
  const read = url.replace(IGNORED_BY_BROWSERS, '');
  return SCHEME.test(read) || /^[/\\]{2}/.test(read);
}

/** False for an address that would run script or carry a document of its own. */
export function isSafeUrl(url: string): boolean {
  const scheme = SCHEME.exec(url.replace(IGNORED_BY_BROWSERS, ''))?.[1];
  return !scheme || !SCRIPT_SCHEMES.includes(scheme.toLowerCase());
}

/** False for an address with a malformed escape, on which the router would throw. */
export function isRoutable(url: string): boolean {
  try {
    decodeURI(url.replace(/[?#].*/s, ''));
    return true;
  } catch {
    return false;
  }
}

/** `url` as a path below `base`, or unchanged if it lies elsewhere. `base` itself gives `''`. */
export function stripBase(url: string, base: string): string {
  if (!base || !url.startsWith(base)) return url;
  const rest = url.slice(base.length);
  if (rest === '') return rest;
  if (/^[?#]/.test(rest)) return `/${rest}`;
  // Extra leading slashes would turn the path into another host's address.
  return rest.startsWith('/') ? rest.replace(/^[/\\\t\n\r]+/, '/') : url;
}

/** The path of the parent. The site root is `''`. */
export function parentPath(path: string): string {
  return path.replace(/\/[^/]*\/?$/, '');
}

import { flattenToAppURL } from '../../document/appUrls';
import { isRecord } from '../../document/guards';

export type QueryPair = [name: string, value: string];

const ESCAPES_OR_UNSAFE = /(?:%[\da-f]{2})+|%|[^\w%!$&'()*+,./:;=?@~-]+/gi;

/** Valid escapes stay, so a path gives the same result whether or not it came encoded. */
function encodeOnce(text: string): string {
  return text.replace(ESCAPES_OR_UNSAFE, (part) => {
    try {
      if (decodeURIComponent(part) !== part) return part;
    } catch {
      // The percent sign is a literal one.
    }
    return encodeURI(part);
  });
}

export interface Address {
  external: boolean;
  path: string;
  query: QueryPair[];
}

export function parseAddress(address: string): Address {
  const [, base = '', search] = /^([^?#]*)(\?[^#]*)?/.exec(flattenToAppURL(address)) ?? [];
  if (/^https?:\/\//i.test(base)) return { external: true, path: base + (search ?? ''), query: [] };
  let path = encodeOnce(`/${base}`.replace(/^\/+(\+\+api\+\+(\/+|$))?/, '/'));
  // Resolved here, `..` cannot climb out of the site once a transport has added its prefix.
  if (/\/(\.|%2e)/i.test(path)) path = new URL(`http://site${path}`).pathname.replace(/^\/+/, '/');
  return { external: false, path, query: search ? [...new URLSearchParams(search)] : [] };
}

export function formatQuery(query: QueryPair[]): string {
  return query.map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
}

export function formatAddress({ path, query }: Address): string {
  return query.length ? `${path}${path.includes('?') ? '&' : '?'}${formatQuery(query)}` : path;
}

/** In Plone's notation: a list repeats its name, and nested names are joined by dots. */
export function toQuery(value: unknown, name = ''): QueryPair[] {
  if (value == null) return [];
  if (value instanceof Date) return [[name, value.toISOString()]];
  if (Array.isArray(value)) return value.flatMap((item) => toQuery(item, name));
  if (!isRecord(value)) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]) =>
    toQuery(item, name ? `${name}.${key}` : key),
  );
}

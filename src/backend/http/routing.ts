import type { RequestContext } from '../core/context';
import type { Endpoint } from '../core/Feature';
import { LIMITS } from '../core/limits';
import { badRequest, HttpError } from './errors';

interface Address {
  itemPath: string;
  /** The segments from the first that starts with `@`. */
  rest: string[];
  query: URLSearchParams;
}

interface Route {
  endpoint: Endpoint;
  params: RequestContext['params'];
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw badRequest('The address has a malformed escape.');
  }
}

export function parseAddress(url: string): Address {
  if (url.length > LIMITS.urlLength) {
    throw new HttpError(
      414,
      'URITooLong',
      `An address may have at most ${LIMITS.urlLength} characters.`,
    );
  }
  if (/%00|\0/.test(url)) throw badRequest('The address has a null character.');
  const [path = '', ...search] = url.split('?');
  const segments = path.split('/').filter(Boolean).map(decode);
  // Plone's calendar view also answers without the signs, and no item may have its name.
  if (segments.at(-1) === 'ics_view' && !segments.some((segment) => segment.startsWith('@')))
    segments.splice(-1, 1, '@@ics_view');
  const at = segments.findIndex((segment) => segment.startsWith('@'));
  const names = at < 0 ? segments : segments.slice(0, at);
  return {
    itemPath: names.map((name) => `/${name}`).join(''),
    rest: segments.slice(names.length),
    query: new URLSearchParams(search.join('?')),
  };
}

/** The endpoints at an address, whatever their method. A fixed name goes before a parameter. */
export function routesAt(endpoints: Endpoint[], segments: string[]): Route[] {
  const routes = endpoints.flatMap((endpoint) => {
    const pattern = endpoint.path ? endpoint.path.split('/') : [];
    if (pattern.length !== segments.length) return [];
    const params: Route['params'] = {};
    for (const [index, part] of pattern.entries()) {
      if (part.startsWith(':')) params[part.slice(1)] = segments[index];
      else if (part !== segments[index]) return [];
    }
    return [{ endpoint, params }];
  });
  return routes.sort((a, b) => Object.keys(a.params).length - Object.keys(b.params).length);
}

import { pageIn } from '../../document/querystring/paging';
import type { ApiRequest } from '../../registry/types/requests';
import { DEFAULT_SORTING, readSorting, USUAL_SORT_INDEXES } from './sorting';
import type { Sorting } from './sorting';
import { asPrefixes, textIn } from './typedText';

export const FILTER_INDEXES = ['Subject', 'portal_type'] as const;

/** What the address of the site's search page asks for. */
export interface SiteQuery extends Sorting {
  text: string;
  Subject: string[];
  portal_type: string[];
  /** A section to search in, or `''`. */
  path: string;
  page: number;
}

const MAX_VALUES = 50;
// Names only: no endpoint, view, traversal or step upwards.
const CONTENT_PATH = /^(\/(?!\.\.?(\/|$)|\+\+)[^/@?#%\\\p{Cc}]+)+$/u;

export function readSiteQuery(search: string): SiteQuery {
  const parameters = new URLSearchParams(search);
  const all = (name: string): string[] =>
    [...new Set([...parameters.getAll(name), ...parameters.getAll(`${name}:list`)])]
      .filter(Boolean)
      .slice(0, MAX_VALUES);
  const path = parameters.get('path')?.replace(/\/$/, '') ?? '';
  const sorting = readSorting(parameters.get('sort_on'), parameters.get('sort_order'));
  return {
    text: textIn(parameters.get('SearchableText')),
    Subject: all('Subject'),
    portal_type: all('portal_type'),
    path: CONTENT_PATH.test(path) ? path : '',
    page: pageIn(search, 'page'),
    ...(USUAL_SORT_INDEXES.includes(sorting.sortOn) ? sorting : DEFAULT_SORTING),
  };
}

export function filterPairs(query: SiteQuery): Array<[string, string]> {
  const pairs = FILTER_INDEXES.flatMap((name) =>
    query[name].map((value): [string, string] => [name, value]),
  );
  return query.path ? [...pairs, ['path', query.path]] : pairs;
}

export function writeSiteQuery(query: SiteQuery): string {
  const { text, sortOn, sortOrder, page } = query;
  const pairs = [
    ['SearchableText', text],
    ...filterPairs(query),
    ['sort_on', sortOn],
    ['sort_order', sortOn && sortOrder],
    ['page', page > 1 ? String(page) : ''],
  ];
  return new URLSearchParams(pairs.filter(([, value]) => value)).toString();
}

/** A search of `path` and all below it. */
export function siteSearchRequest(
  path: string,
  text: string,
  params: Record<string, unknown>,
): ApiRequest {
  return {
    op: 'get',
    path: `${path}/@search`,
    params: {
      SearchableText: asPrefixes(text) || null,
      use_site_search_settings: 1,
      // Without a word about the path, Plone's search settings put the navigation root in its place.
      'path.depth': -1,
      ...params,
    },
  };
}

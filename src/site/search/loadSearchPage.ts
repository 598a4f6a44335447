import { flattenToAppURL } from '../../document/appUrls';
import { toApiError } from '../../middleware/errors';
import { config } from '../../registry/config';
import type { RouteLoaderContext } from '../../registry/types/routes';
import { fetchPage, NO_RESULTS } from './fetchPage';
import type { Results, SearchReply } from './fetchPage';
import { filterPairs, readSiteQuery, siteSearchRequest } from './siteQuery';
import { wordsOf } from './typedText';

export interface LoadedSearchPage {
  /** Absent until something is asked for. */
  results?: Results;
  /** The title of the section that the page is below. */
  section?: string;
}

async function search(context: RouteLoaderContext): Promise<Results | undefined> {
  const query = readSiteQuery(context.location.search);
  const { text, Subject, portal_type, sortOn, sortOrder, page } = query;
  if (!text && filterPairs(query).length === 0) return undefined;
  if (text && wordsOf(text).length === 0) return NO_RESULTS;
  const size = config.settings.defaultPageSize;
  const sorting = sortOn
    ? { sort_on: sortOn, sort_order: sortOrder }
    : !text && { sort_on: 'effective', sort_order: 'descending' };

  async function send(number: number): Promise<SearchReply> {
    const batch = { b_size: size, b_start: (number - 1) * size };
    const params = { Subject, portal_type, ...sorting, ...batch };
    const request = siteSearchRequest(query.path || context.path, text, params);
    try {
      return await context.dispatch<SearchReply>({ type: 'REQUEST', request });
    } catch (error) {
      // A section that is gone, or closed to the reader, has nothing to find.
      if ([401, 403, 404].includes(toApiError(error).status ?? 0)) return {};
      throw error;
    }
  }

  const results = await fetchPage(send, { page, size }, context.intl);
  const items = results.items.map(({ '@id': url, title, description }) => ({
    '@id': flattenToAppURL(url),
    title,
    description,
  }));
  return { ...results, items };
}

export async function loadSearchPage(context: RouteLoaderContext): Promise<LoadedSearchPage> {
  const [results, section] = await Promise.all([
    search(context),
    context.path ? context.content : undefined,
  ]);
  return { results, section: section?.title };
}

import { getQueryStringResults } from '../../actions';
import { flattenToAppURL } from '../../document/appUrls';
import { activeVariation } from '../../document/extensions/resolve';
import { pageIn } from '../../document/querystring/paging';
import { batchOf } from '../../document/querystring/requestBody';
import type { QueryIndex } from '../../document/querystring/types';
import type { BlockLoaderContext } from '../../registry/types/blocks';
import type { AppDispatch } from '../../registry/types/requests';
import { fetchPage, NO_RESULTS } from '../../site/search/fetchPage';
import type { SearchReply } from '../../site/search/fetchPage';
import { USUAL_SORT_INDEXES } from '../../site/search/sorting';
import { wordsOf } from '../../site/search/typedText';
import { itemFieldsOf, keepFields, requestOptionsFor } from '../listing/itemFields';
import { listingVariation } from '../listing/variation';
import { readState } from './state/address';
import { queryOf } from './state/queryOf';
import { setupOf } from './state/setup';
import type { SearchSetup } from './state/setup';
import type { LoadedSearch } from './types';

const INDEXES_CACHE_MS = 60_000;

/** Past the store, whose copy of all indexes would be sent along with the page. */
async function fetchIndexes(
  dispatch: AppDispatch,
  { facets, sortIndexes }: SearchSetup,
): Promise<LoadedSearch['indexes']> {
  const sorted = sortIndexes.filter((name) => !USUAL_SORT_INDEXES.includes(name));
  const names = [...facets.map(({ index }) => index), ...sorted];
  if (names.length === 0) return {};
  const request = { op: 'get', path: '/@querystring', cache: INDEXES_CACHE_MS } as const;
  const reply = await dispatch<{ indexes?: Record<string, QueryIndex> }>({
    type: 'REQUEST',
    request,
  }).catch(() => undefined);
  return Object.fromEntries(
    Object.entries(reply?.indexes ?? {})
      .filter(([name]) => names.includes(name))
      .map(([name, { title, values }]) => [name, { title, values }]),
  );
}

export async function loadSearch(context: BlockLoaderContext): Promise<LoadedSearch> {
  const { data, dispatch, location, path, blocksConfig, intl } = context;
  const setup = setupOf(context);
  const state = readState(location.search, setup);
  const view = listingVariation(blocksConfig, state.view || setup.views[0]);
  const query = { ...queryOf(setup, state), ...requestOptionsFor(view) };
  const send = (page: number): Promise<SearchReply> =>
    dispatch({ ...getQueryStringResults(path, query, null, page), type: 'REQUEST' });
  const batch = { ...batchOf(query), page: pageIn(location.search, setup.pageParameter) };
  const components = [
    view?.template,
    activeVariation(blocksConfig[data['@type']], data)?.view,
    ...setup.facets.map(({ type }) => type.view),
  ] as Array<{ load?: () => Promise<unknown> } | undefined>;

  const [results, indexes] = await Promise.all([
    state.text && wordsOf(state.text).length === 0 ? NO_RESULTS : fetchPage(send, batch, intl),
    fetchIndexes(dispatch, setup),
    // Their code comes first, so that the page does not jump when it arrives.
    __SERVER__ || Promise.all(components.map((component) => component?.load?.())),
  ]);
  const items = results.items.map((item) =>
    keepFields({ ...item, '@id': flattenToAppURL(item['@id']) }, itemFieldsOf(view)),
  );
  return { results: { ...results, items }, view: view?.id, indexes };
}

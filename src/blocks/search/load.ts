import { getQueryStringResults } from '../../actions';
import { flattenToAppURL } from '../../document/appUrls';
import { activeVariation } from '../../document/extensions/resolve';
import { pageIn } from '../../document/querystring/paging';
import { batchOf } from '../../document/querystring/requestBody';
import type { BlockLoaderContext } from '../../registry/types/blocks';
import { fetchPage, NO_RESULTS } from '../../site/search/fetchPage';
import type { SearchReply } from '../../site/search/fetchPage';
import { wordsOf } from '../../site/search/typedText';
import { itemFieldsOf, keepFields, requestOptionsFor } from '../listing/itemFields';
import { listingVariation } from '../listing/variation';
import { fetchIndexes } from './facets/fetchIndexes';
import { readState } from './state/address';
import { queryOf } from './state/queryOf';
import { setupOf } from './state/setup';
import type { LoadedSearch } from './types';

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
    fetchIndexes(context, setup),
    // Their code comes first, so that the page does not jump when it arrives.
    __SERVER__ || Promise.all(components.map((component) => component?.load?.())),
  ]);
  const items = results.items.map((item) =>
    keepFields({ ...item, '@id': flattenToAppURL(item['@id']) }, itemFieldsOf(view)),
  );
  return { results: { ...results, items }, view: view?.id, indexes };
}

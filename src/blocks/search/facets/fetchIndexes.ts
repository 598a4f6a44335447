import { getQueryStringResults } from '../../../actions';
import type { QueryIndex } from '../../../document/querystring/types';
import type { ApiRequest } from '../../../registry/types/requests';
import type { LoaderContext } from '../../../registry/types/routes';
import type { SearchReply } from '../../../site/search/fetchPage';
import { USUAL_SORT_INDEXES } from '../../../site/search/sorting';
import { readState } from '../state/address';
import { queryOf } from '../state/queryOf';
import type { SearchSetup } from '../state/setup';
import type { LoadedSearch } from '../types';

const CACHE_MS = 60_000;
const SAMPLE_SIZE = 200;

/** Past the store, whose copy of the reply would be sent along with the page. */
function read<Reply>({ dispatch }: LoaderContext, request: ApiRequest): Promise<Reply | undefined> {
  return dispatch<Reply>({ type: 'REQUEST', request: { ...request, cache: CACHE_MS } }).catch(
    () => undefined,
  );
}

/** The values that the base query's first items have for these indexes. */
async function valuesInUse(
  context: LoaderContext,
  setup: SearchSetup,
  names: string[],
): Promise<Map<string, QueryIndex['values']>> {
  if (names.length === 0) return new Map();
  const base = queryOf(setup, readState('', setup));
  const sample = { ...base, limit: null, b_size: SAMPLE_SIZE, metadata_fields: names };
  const { request } = getQueryStringResults(context.path, sample);
  const { items = [] } = (await read<SearchReply>(context, request as ApiRequest)) ?? {};
  return new Map(
    names.map((name) => {
      const used = items.flatMap((item) => item[name]).filter((one) => typeof one === 'string');
      return [name, Object.fromEntries(used.filter(Boolean).map((title) => [title, { title }]))];
    }),
  );
}

/** The titles and values of the indexes that a block filters and sorts by. */
export async function fetchIndexes(
  context: LoaderContext,
  setup: SearchSetup,
): Promise<LoadedSearch['indexes']> {
  const sorted = setup.sortIndexes.filter((name) => !USUAL_SORT_INDEXES.includes(name));
  const names = [...setup.facets.map(({ index }) => index), ...sorted];
  if (names.length === 0) return {};
  const request = { op: 'get', path: '/@querystring' } as const;
  const { indexes = {} } =
    (await read<{ indexes?: Record<string, QueryIndex> }>(context, request)) ?? {};
  // Plone does not list its tags to visitors who are not logged in.
  const withheld = setup.facets.flatMap(({ index, facet, only }) => {
    const { vocabulary, values } = indexes[index] ?? {};
    return vocabulary && !only && !facet.hidden && Object.keys(values ?? {}).length === 0
      ? index
      : [];
  });
  const used = await valuesInUse(context, setup, withheld);
  return Object.fromEntries(
    Object.entries(indexes)
      .filter(([name]) => names.includes(name))
      .map(([name, { title, values }]) => [name, { title, values: used.get(name) ?? values }]),
  );
}

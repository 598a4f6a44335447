import type { BlockConfig } from 'quoin-cms';
import { buildRequest, keyOf } from './buildRequest';
import { fetchProvider } from './fetchProvider';
import type { Loaded, ProviderQuery, Surroundings } from './types';

export type LoaderContext = Parameters<NonNullable<BlockConfig['loader']>>[0];

type Context = Pick<LoaderContext, 'dispatch' | 'location' | 'content'> & {
  match?: Pick<Surroundings, 'params'>;
};

/** For a block's loader. The hook finds its answers in the view's `loaded`. */
export async function loadProviders(
  context: Context,
  ...queries: ProviderQuery[]
): Promise<Loaded> {
  const { dispatch, location, content, match } = context;
  const surroundings = { search: location.search, page: content, params: match?.params };
  const answers = queries
    .flatMap((query) => buildRequest(query, surroundings) ?? [])
    .map(async (request) => [keyOf(request), await fetchProvider(dispatch, request)] as const);
  return { answers: Object.fromEntries(await Promise.all(answers)) };
}

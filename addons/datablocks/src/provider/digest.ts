import { useMemo } from 'react';
import { fieldsOf } from '../stored';
import type { Fields } from '../stored';
import { loadProviders } from './loadProviders';
import type { LoaderContext } from './loadProviders';
import type { ProviderData, ProviderQuery } from './types';
import { useProviderData } from './useProviderData';
import type { ConnectedProps, ProviderState } from './useProviderData';

/** For a block that shows a summary of many rows. The page carries the summary and not the rows. */
export interface Digest<Summary> {
  query: (block: Fields) => ProviderQuery;
  summarize: (data: ProviderData, block: Fields) => Summary;
}

export async function loadDigest<Summary>(
  { query, summarize }: Digest<Summary>,
  context: LoaderContext,
): Promise<unknown> {
  const loaded = await loadProviders(context, query(context.data));
  const data = Object.values(loaded.answers)[0]?.data;
  return data && !data.missing ? { summary: summarize(data, context.data) } : loaded;
}

export function useDigest<Summary>(
  { query, summarize }: Digest<Summary>,
  props: ConnectedProps & { data: Fields },
): { state: ProviderState; summary?: Summary } {
  const block = props.data;
  const given = fieldsOf(props.loaded).summary as Summary | undefined;
  const state = useProviderData(given ? {} : query(block), props);
  const { data } = state;
  const made = useMemo(() => data && summarize(data, block), [data, block, summarize]);
  return given
    ? { state: { ...state, status: 'success' }, summary: given }
    : { state, summary: made };
}

import { useCallback, useState } from 'react';
import type { ReactElement } from 'react';
import { useLocation } from 'react-router-dom';
import { buildRequest, keyOf } from '../provider/buildRequest';
import type { ProviderData, ProviderError, ProviderQuery } from '../provider/types';
import { useProviderData, useSurroundings } from '../provider/useProviderData';
import { wholeOf } from '../stored';
import { blockFilters, withLoader } from './connected';
import type { Connector } from './connected';
import { firstPage, patched, withPage } from './paging';
import type { Pagination } from './paging';

interface ProviderConfig extends ProviderQuery {
  pagination?: { enabled?: boolean; itemsPerPage?: number | string };
}

export interface ProviderProps {
  provider_data?: ProviderData['results'];
  provider_metadata?: ProviderData['metadata'];
  prev_provider_data?: ProviderData['results'];
  prev_provider_metadata?: ProviderData['metadata'];
  loadingProviderData: boolean;
  failedProviderData: boolean;
  providerError?: ProviderError;
  hasProviderUrl: boolean;
  pagination: Pagination;
  updatePagination: (patch: Partial<Pagination>) => void;
  location: ReturnType<typeof useLocation>;
}

const PAGE_SIZE = 5;

function startOf({ pagination }: ProviderConfig): Pagination {
  const size = wholeOf(pagination?.itemsPerPage, PAGE_SIZE);
  return firstPage(Boolean(pagination?.enabled), size > 0 ? size : PAGE_SIZE);
}

const paged = (
  query: ProviderQuery,
  { enabled, activePage, itemsPerPage }: Pagination,
): ProviderQuery =>
  enabled ? { ...query, rows: { ...query.rows, p: activePage, nrOfHits: itemsPerPage } } : query;

function useProviderProps(config: ProviderConfig, props: object): ProviderProps {
  const start = startOf(config);
  // Other filters give other pages.
  const scope = keyOf(buildRequest(paged(config, start), useSurroundings(props)));
  const [kept, keep] = useState({ scope, pagination: start });
  let pagination = kept.scope === scope ? kept.pagination : start;
  const { status, data, previous, error } = useProviderData(paged(config, pagination), props);
  if (pagination.enabled && data && pagination.data[pagination.activePage] !== data.results)
    pagination = withPage(pagination, data);
  if (pagination !== kept.pagination) keep({ scope, pagination });
  const updatePagination = useCallback(
    (patch: Partial<Pagination>) =>
      keep((old) => ({ ...old, pagination: patched(old.pagination, patch) })),
    [],
  );

  const shown = status === 'loading' && !pagination.enabled ? previous : data;
  return {
    provider_data: shown?.results,
    provider_metadata: shown?.metadata,
    prev_provider_data: previous?.results,
    prev_provider_metadata: previous?.metadata,
    loadingProviderData: status === 'loading',
    failedProviderData: status === 'error',
    providerError: error,
    hasProviderUrl: status !== 'idle',
    pagination,
    updatePagination,
    location: useLocation(),
  };
}

export function connectToProviderData<Props extends object>(
  getConfig: (props: Props) => ProviderConfig = () => ({}),
): Connector<Props, ProviderProps> {
  const configOf = (props: Props): ProviderConfig => ({
    ...blockFilters(props),
    ...getConfig(props),
  });
  return (View) =>
    withLoader<Props>(
      function WithProviderData(props): ReactElement {
        return <View {...props} {...useProviderProps(configOf(props), props)} />;
      },
      (props) => [paged(configOf(props), startOf(configOf(props)))],
    );
}

export function connectToProviderDataUnfiltered<Props extends object>(
  getConfig: (props: Props) => ProviderConfig = () => ({}),
): Connector<Props, ProviderProps> {
  return connectToProviderData((props) => ({ ...getConfig(props), unfiltered: true }));
}

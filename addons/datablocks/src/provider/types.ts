import type { ConnectorData, Criterion } from '../backend/protocol';
import type { Fields } from '../stored';

/** What to ask a provider for. A block's stored data is one as it is. */
export interface ProviderQuery {
  provider_url?: unknown;
  form?: unknown;
  data_query?: unknown;
  allowedParams?: unknown;
  has_data_query_by_context?: unknown;
  has_data_query_by_provider?: unknown;
  filter_connector_data_at_source?: unknown;
  /** Filters that override those of the address and of `form`. */
  extraQuery?: unknown;
  /** Leaves out every filter. */
  unfiltered?: boolean;
  /** Paging and order, which `allowedParams` does not narrow. */
  rows?: {
    p?: number;
    nrOfHits?: number;
    sort_on?: string;
    sort_order?: 'descending';
    distinct?: string;
  };
}

/** The page that a query is asked on. */
export interface Surroundings {
  search: string;
  page?: unknown;
  params?: Record<string, string | undefined>;
}

export interface ProviderRequest {
  path: string;
  form: Fields;
  data_query: Criterion[];
}

/** Plone's add-on gives no `total`. */
export type ProviderData = Omit<ConnectorData, 'total'> & { total?: number };

export interface ProviderError {
  code: 'unsupported' | 'notFound' | 'forbidden' | 'noSource' | 'failed';
  /** The backend's explanation. */
  detail?: string;
}

export interface Answer {
  data?: ProviderData;
  error?: ProviderError;
}

/** What a loader hands to the view. */
export interface Loaded {
  answers: Record<string, Answer>;
}

/** One row of a query: the catalogue's index, the operation's full name, and the value. */
export interface Criterion {
  i: string;
  o: string;
  v?: unknown;
}

/** A stored query. Its numbers may be strings. */
export interface Querystring {
  query?: Criterion[];
  sort_on?: string | null;
  /** `true` also means descending. */
  sort_order?: string | boolean | null;
  /** The copy of `sort_order` that Volto's editor reads. */
  sort_order_boolean?: string | boolean;
  limit?: number | string | null;
  offset?: number | string | null;
  b_size?: number | string | null;
  /** For the `path` criteria that have no `::depth` of their own. */
  depth?: number | string | null;
  /** Anything else, such as `metadata_fields` or `fullobjects`, is sent as it is. */
  [option: string]: unknown;
}

/** An index as `@querystring` describes it. */
export interface QueryIndex {
  title: string;
  group?: string;
  enabled?: boolean;
  sortable?: boolean;
  operations: string[];
  operators: Record<string, { title: string; widget?: string | null }>;
  vocabulary?: string | null;
  values?: Record<string, { title: string }>;
}

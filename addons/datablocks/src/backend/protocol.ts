// The request and reply of `<provider>/@connector-data`. Types only, so browser code may import it.

import type { ColumnInfo, FilterValue } from 'quoin-datatable/query';
import type { TableProblem } from 'quoin-datatable/server';

export type Cell = string | number | boolean | null;

export interface Criterion {
  /** The column. */
  i: string;
  /** A Plone operation such as `plone.app.querystring.operation.selection.any`, or `gte`. */
  o: string;
  v?: FilterValue | FilterValue[];
}

/** The body of a POST. A GET has `form` as its query, and `data_query` in it as JSON. */
export interface ConnectorRequest {
  /**
   * `p` (from 1) and `nrOfHits` choose a page, `sort_on` and `sort_order` (`descending`) the order.
   * `distinct` names a column, and keeps the first row for each of its values.
   * Other keys are filters, `column` or `column[operator]`. Unknown columns and empty values are ignored.
   */
  form?: Record<string, unknown>;
  data_query?: Criterion[];
}

export interface ConnectorData {
  /** Cells by column, or `{}` if no row matches. A file's cells are its texts. */
  results: Record<string, Cell[]>;
  metadata: { readme?: string };
  /** Rows that match, on all pages. */
  total: number;
  /** In the source's order, which the keys of `results` lose if a name is a number. */
  columns: ColumnInfo[];
  /** For number and date columns, like `results`: `1.234,5` is 1234.5, a date is milliseconds. */
  values: Record<string, Array<number | null>>;
  /** Required parameters that have no value, and so the reason why there are no rows. */
  missing?: string[];
}

/** Plone's add-on sends only `results` and `metadata`, and `[]` for either `results` or `data`. */
export interface ConnectorReply {
  '@id': string;
  data: ConnectorData;
}

export type ConnectorErrorCode =
  | TableProblem['code']
  /** The connector names a database that is not configured, or a host that is not allowed. */
  | 'sourceNotAllowed'
  /** The connector's own statement or settings are refused. */
  | 'badConnector'
  | 'queryFailed'
  | 'badReply'
  | 'timedOut'
  | 'resultTooLarge';

/** The body of a 4xx or 5xx reply. The backend's own refusals, such as 401, have other types. */
export interface ConnectorFailure {
  type: ConnectorErrorCode;
  /** English, and fit to show to this user. */
  message: string;
}

import type { ColumnInfo } from '../parse/types';

export const OPERATORS = [
  'eq',
  'ne',
  'like',
  'not_like',
  'in',
  'nin',
  'gt',
  'gte',
  'lt',
  'lte',
] as const;

export type Operator = (typeof OPERATORS)[number];

export type FilterValue = string | number | boolean | null;

export interface Filter {
  column: string;
  operator: Operator;
  /**
   * With a list, `ne`, `nin` and `not_like` must hold for every item, and the others for one.
   * `like` takes SQL's `%` and `_`, and ignores case.
   */
  value: FilterValue | FilterValue[];
}

export interface Sort {
  column: string;
  descending?: boolean;
}

/** Whatever names a column that the table lacks is ignored. */
export interface RowQuery {
  /** All must hold. */
  filters?: Filter[];
  /** Each word must be somewhere in the row's `columns`, whatever its case and accents. */
  search?: string;
  sort?: Sort;
  /** The language whose alphabet orders text. */
  locale?: string;
  /** The columns to give and to search. None, or none that exists, means all. */
  columns?: string[];
}

export interface TableQuery extends RowQuery {
  /** From 1. A page past the end gives the last one. */
  page?: number;
  /** 25 unless given. */
  pageSize?: number;
}

export interface TablePage {
  columns: ColumnInfo[];
  /** Each row's cells as they are in the file, in the order of `columns`. */
  rows: string[][];
  /** In the shape of `rows`: the number, or the date in milliseconds (UTC), or null. */
  values: Array<Array<number | null>>;
  /** Rows that match. */
  total: number;
  /** Rows in the table. */
  rowCount: number;
  page: number;
  pageSize: number;
}

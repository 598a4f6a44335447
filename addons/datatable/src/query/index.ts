// The public `quoin-datatable/query`. It runs in a browser too.

export { readDate } from '../parse/readDate';
export { readNumber } from '../parse/readNumber';
export { queryTable, selectRows } from './queryTable';
export { tableFromColumns } from './tableFromColumns';
export { OPERATORS } from './types';

export type { Column, ColumnInfo, Table } from '../parse/types';
export type { Memo } from './queryTable';
export type { Filter, FilterValue, Operator, RowQuery, Sort, TablePage, TableQuery } from './types';

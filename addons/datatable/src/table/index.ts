// The public `quoin-datatable/table`.

export { Table } from './Table';
export { readTableState, tableHref, tableKey } from './tableState';

export type { TableColumn, TableLook, TableProps } from './Table';
export type { TableState } from './tableState';

// The public `quoin-datatable/server`.

export { parseTable } from '../parse/parseTable';
export { TableError } from '../parse/TableError';
export { cachedTable } from './tableCache';

export type { Detected, Overrides, ParsedTable, TableProblem } from '../parse/types';

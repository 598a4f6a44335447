import { readTableState, tableKey } from 'quoin-datatable/table';
import type { TableState } from 'quoin-datatable/table';
import type { ProviderQuery } from '../provider/types';
import { wholeOf } from '../stored';
import type { Fields } from '../stored';

const DEFAULT_ROWS = 5;
const MAX_ROWS = 2000;

interface TablePlan extends Pick<TableState, 'page' | 'sort'> {
  query: ProviderQuery;
  size: number;
  /** The block shows only its first rows, which another order would change. */
  isExcerpt: boolean;
}

export function planTable(id: string, block: Fields, search: string): TablePlan {
  const count = wholeOf(block.max_count, DEFAULT_ROWS);
  const unlimited = block.has_pagination ? DEFAULT_ROWS : MAX_ROWS;
  const size = count > 0 ? Math.min(count, MAX_ROWS) : unlimited;
  const isExcerpt = !block.has_pagination && count > 0;
  const { page, sort } = readTableState(isExcerpt ? '' : search, tableKey(id));
  const rows: ProviderQuery['rows'] = {
    p: page,
    nrOfHits: size,
    sort_on: sort?.column,
    sort_order: sort?.descending ? 'descending' : undefined,
  };
  return { query: { ...block, rows }, page, sort, size, isExcerpt };
}

import { rowCount } from '../provider/readReply';
import type { ProviderData } from '../provider/types';

export interface Pagination {
  enabled: boolean;
  activePage: number;
  itemsPerPage: number;
  prevPage: number | null;
  /** Without a total from the backend, infinite until a page comes back short. */
  lastPage: number;
  /** Without a total from the backend, the rows seen so far. */
  totalItems: number;
  data: Record<number, ProviderData['results']>;
}

export const firstPage = (enabled: boolean, itemsPerPage: number): Pagination => ({
  enabled,
  activePage: 1,
  itemsPerPage,
  prevPage: null,
  lastPage: Infinity,
  totalItems: 0,
  data: {},
});

/** After the active page has arrived. An empty one leads back. */
export function withPage(pagination: Pagination, arrived: ProviderData): Pagination {
  const { activePage, itemsPerPage } = pagination;
  const { results, total } = arrived;
  const count = rowCount(arrived);
  const known = total === undefined ? undefined : Math.max(1, Math.ceil(total / itemsPerPage));
  if (count === 0 && activePage > 1) {
    const lastPage = Math.min(known ?? Infinity, activePage - 1);
    return { ...pagination, activePage: lastPage, lastPage };
  }
  const data = { ...pagination.data, [activePage]: results };
  const seen = Object.values(data).reduce((sum, page) => sum + rowCount({ results: page }), 0);
  const lastPage = known ?? (count < itemsPerPage ? activePage : pagination.lastPage);
  return { ...pagination, data, lastPage, totalItems: total ?? seen };
}

export function patched(pagination: Pagination, patch: Partial<Pagination>): Pagination {
  const { enabled, activePage, itemsPerPage } = { ...pagination, ...patch };
  if (itemsPerPage !== pagination.itemsPerPage)
    return { ...firstPage(enabled, itemsPerPage), ...patch };
  const prevPage =
    activePage === pagination.activePage ? pagination.prevPage : pagination.activePage;
  return { ...pagination, prevPage, ...patch };
}

import type { Sort } from '../query/types';

export const MAX_SEARCH_LENGTH = 200;

/** What a visitor has chosen for one table. It is kept in the page's address. */
export interface TableState {
  page: number;
  search: string;
  sort?: Sort;
}

/** A short name, such as `table-1x9k2f`, with which all of a table's parameters start. */
export function tableKey(blockId: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < blockId.length; at++)
    hash = Math.imul(hash ^ blockId.charCodeAt(at), 0x01000193);
  return `table-${(hash >>> 0).toString(36)}`;
}

/** Nonsense counts as not given. */
export function readTableState(query: string, key: string): TableState {
  const parameters = new URLSearchParams(query);
  const read = (name: string): string => parameters.get(`${key}.${name}`) ?? '';
  const column = read('sort');
  return {
    page: (/^\d{1,9}$/.test(read('page')) && Number(read('page'))) || 1,
    search: read('q').trim().slice(0, MAX_SEARCH_LENGTH),
    sort: column ? { column, descending: read('order') === 'desc' } : undefined,
  };
}

/** The address after a change, which leads back to page 1 unless it names a page. */
export function tableHref(
  location: { pathname: string; search: string },
  key: string,
  change: Partial<TableState>,
): string {
  const { page, search, sort } = { ...readTableState(location.search, key), page: 1, ...change };
  const own = {
    q: search,
    sort: sort?.column,
    order: sort?.descending && 'desc',
    page: page > 1 && page,
  };
  const parameters = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(own)) {
    if (value) parameters.set(`${key}.${name}`, String(value));
    else parameters.delete(`${key}.${name}`);
  }
  const query = parameters.toString();
  // The router has decoded the path.
  const path = location.pathname.replace(/%(?![\da-f]{2})|[?#]/gi, encodeURIComponent);
  return query ? `${path}?${query}` : path;
}

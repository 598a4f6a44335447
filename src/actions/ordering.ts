import type { RequestAction } from '../registry/types/requests';
import { ORDER_CONTENT, UPDATE_CONTENT } from './types';

/** Moves the child `id` by some places, or to the top or bottom. `subset` is the order on show. */
export function orderContent(
  parent: string,
  id: string,
  delta: number | 'top' | 'bottom',
  subset?: string[],
): RequestAction {
  const data = { ordering: { obj_id: id, delta, subset_ids: subset } };
  return { type: ORDER_CONTENT, request: { op: 'patch', path: parent, data } };
}

/** Stores the children's order by an index. */
export function sortContent(
  url: string,
  on: string,
  order: 'ascending' | 'descending',
): RequestAction {
  return {
    type: UPDATE_CONTENT,
    request: { op: 'patch', path: url, data: { sort: { on, order } } },
  };
}

import { findItems } from '../catalog/findItems';
import type { Search } from '../catalog/findItems';
import { quickTotal } from '../catalog/totals';
import type { RequestContext } from '../core/context';
import type { Json } from '../core/Feature';
import { listItems } from './listItems';

const COMMON_FROM = 400;

/** One batch of a search's results, with their total. */
export async function listResults(
  context: RequestContext,
  search: Search,
  limit?: number,
): Promise<Json> {
  // Built first, since that checks the search.
  let found = findItems(context, search);
  const total = await quickTotal(context, search);
  if (total !== undefined && total >= COMMON_FROM) {
    const criteria: Search['criteria'] = search.criteria.map(([name, one]) => [
      name,
      { ...one, common: true },
    ]);
    found = findItems(context, { ...search, criteria });
  }
  return listItems(context, found, { limit, total });
}

import { isRecord } from '../../document/guards';
import type { Querystring } from '../../document/querystring/types';
import type { BlockData } from '../../registry/types/content';

const QUERY_KEYS = ['query', 'sort_on', 'sort_order', 'limit', 'b_size', 'depth'];

export interface ListingData extends BlockData {
  querystring?: Querystring;
}

/** Older listings have the query's keys on the block itself, and `template` for `variation`. */
export function listingData(data: BlockData): ListingData {
  const current = { ...data };
  if (!data.variation && typeof data.template === 'string') current.variation = data.template;
  if (!isRecord(data.querystring)) {
    const older = QUERY_KEYS.filter((key) => data[key] != null).map((key) => [key, data[key]]);
    if (older.length > 0) current.querystring = Object.fromEntries(older);
    else delete current.querystring;
  }
  return current;
}

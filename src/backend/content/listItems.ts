import type { ItemQuery } from '../access/visibility';
import { summarizeAll } from '../catalog/summarizeAll';
import type { RequestContext } from '../core/context';
import type { Json } from '../core/Feature';
import { LIMITS } from '../core/limits';
import { batchLinks, batchOf } from '../http/batching';
import { badRequest } from '../http/errors';
import { isTrue, listParam } from '../http/query';
import { readItem } from './readItem';

async function countOf(found: ItemQuery): Promise<number> {
  const counting = found.clearOrderBy().select((eb) => eb.fn.countAll().as('count'));
  return Number((await counting.executeTakeFirstOrThrow()).count);
}

/** One batch of a query, as `b_start`, `b_size`, `metadata_fields` and `fullobjects` ask for it. */
export async function listItems(
  context: RequestContext,
  found: ItemQuery,
  { limit = Infinity, total: known }: { limit?: number; total?: number } = {},
): Promise<Json> {
  const { query } = context;
  const batch = batchOf(query);
  const total = Math.min(known ?? (await countOf(found)), limit);
  const size = Math.min(batch.size, total - batch.start);
  const full = query.get('fullobjects') === '' || isTrue(query.get('fullobjects'));
  if (full && size > LIMITS.fullBatchSize) {
    throw badRequest(`With fullobjects, b_size may be at most ${LIMITS.fullBatchSize}.`);
  }
  const rows =
    size > 0 ? await found.selectAll('items').limit(size).offset(batch.start).execute() : [];

  const extra = listParam(query, 'metadata_fields');
  const items: Json[] = full ? [] : await summarizeAll(context, rows, extra);
  if (full) for (const row of rows) items.push(await readItem(context, row));
  return { items, items_total: total, batching: batchLinks(context, batch, total) };
}

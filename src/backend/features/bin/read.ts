import { sql } from 'kysely';
import type { SqlBool } from 'kysely';
import { isSiteAdmin } from '../../access/isSiteAdmin';
import { sortableTitle } from '../../catalog/words';
import type { RequestContext } from '../../core/context';
import { batchLinks, batchOf } from '../../http/batching';
import { badRequest } from '../../http/errors';
import { contains, dateParam } from '../../http/filters';
import { isTrue } from '../../http/query';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { below } from '../../storage/tree';
import { addressedEntry, describeEntry, describeItem, entriesFor } from './entries';

const EXACT = {
  portal_type: 'type',
  deleted_by: 'deleted_by',
  language: 'language',
  review_state: 'review_state',
} as const;
const SORTS = new Map(
  Object.entries({
    ...EXACT,
    deletion_date: 'deleted',
    title: 'sortable_title',
    path: 'old_path',
  } as const),
);
const HAS_CHILDREN = sql<SqlBool>`exists (select 1 from items as inside where inside.parent_id = items.id)`;

function matching(context: RequestContext): ReturnType<typeof entriesFor> {
  const { query } = context;
  let found = entriesFor(context);
  for (const [name, column] of Object.entries(EXACT)) {
    const value = query.get(name);
    if (value) found = found.where(column, '=', value);
  }
  const [title, path, children] = ['title', 'path', 'has_subitems'].map((name) => query.get(name));
  const [from, to] = [dateParam(query, 'date_from'), dateParam(query, 'date_to')];
  if (title) found = found.where(contains('sortable_title', sortableTitle(title)));
  if (path) found = found.where(contains('old_path', path));
  if (children)
    found = found.where((eb) => (isTrue(children) ? HAS_CHILDREN : eb.not(HAS_CHILDREN)));
  if (from) found = found.where('deleted', '>=', from);
  if (to) found = found.where('deleted', '<=', `${to.slice(0, 10)}T23:59:59.999Z`);
  return found;
}

export async function listBin(context: RequestContext): Promise<BackendReply> {
  const { query, baseUrl } = context;
  const sort = SORTS.get(query.get('sort_on') || 'deletion_date');
  if (!sort) throw badRequest(`sort_on must be one of ${[...SORTS.keys()].join(', ')}.`);
  const order = query.get('sort_order') === 'ascending' ? 'asc' : 'desc';
  const found = matching(context);
  const batch = batchOf(query);
  const { count } = await found
    .select((eb) => eb.fn.countAll().as('count'))
    .executeTakeFirstOrThrow();
  const rows = await found
    .selectAll()
    .select(HAS_CHILDREN.as('has_children'))
    .orderBy(sort, order)
    .orderBy('items.id', order)
    .limit(batch.size)
    .offset(batch.start)
    .execute();
  return json({
    '@id': `${baseUrl}/@recyclebin`,
    items: rows.map((row) => describeEntry(context, row, !!row.has_children)),
    items_total: Number(count),
    batching: batchLinks(context, batch, Number(count)),
  });
}

/** A folder may hold what its deleter could not view, so only administrators are shown what is inside. */
export async function readEntry(context: RequestContext): Promise<BackendReply> {
  const entry = await addressedEntry(context);
  const inside = context.db.selectFrom('items').where(below(entry.path));
  const { count } = await inside
    .select((eb) => eb.fn.countAll().as('count'))
    .executeTakeFirstOrThrow();
  const described = describeEntry(context, entry, Number(count) > 0);
  if (!isSiteAdmin(context.user)) return json({ ...described, items: [], items_total: 0 });
  const batch = batchOf(context.query);
  const rows = await inside
    .selectAll()
    .orderBy('path')
    .limit(batch.size)
    .offset(batch.start)
    .execute();
  return json({
    ...described,
    items: rows.map((row) => describeItem(row, entry.old_path + row.path.slice(entry.path.length))),
    items_total: Number(count),
    batching: batchLinks(context, batch, Number(count)),
  });
}

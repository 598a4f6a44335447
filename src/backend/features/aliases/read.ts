import { isSiteAdmin } from '../../access/isSiteAdmin';
import { visibleItems } from '../../access/visibility';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { batchLinks, batchOf } from '../../http/batching';
import { unauthorized } from '../../http/errors';
import { contains, dateParam } from '../../http/filters';
import { isTrue } from '../../http/query';
import { formatDate } from '../../schema/dates';

/** At the root, `@aliases` is about every item of the site. */
export function isForWholeSite({ item, user }: RequestContext): boolean {
  if (item.path === '' && !isSiteAdmin(user)) throw unauthorized();
  return item.path === '';
}

export async function readAliases(context: RequestContext): Promise<Json> {
  const { item, query } = context;
  const text = query.get('query') ?? query.get('q');
  const [manual, start, end] = [
    query.get('manual'),
    dateParam(query, 'start'),
    dateParam(query, 'end'),
  ];
  let found = context.db
    .selectFrom('aliases')
    .innerJoin(
      visibleItems(context).select(['items.id', 'items.path']).as('target'),
      'target.id',
      'aliases.item_id',
    );
  if (!isForWholeSite(context)) found = found.where('item_id', '=', item.id);
  if (text?.startsWith('/')) {
    found = found.where('aliases.path', '>=', text).where('aliases.path', '<', `${text}\u{10ffff}`);
  } else if (text) found = found.where(contains('aliases.path', text));
  if (manual) found = found.where('manual', '=', isTrue(manual) ? 1 : 0);
  if (start) found = found.where('aliases.created', '>=', start);
  if (end) found = found.where('aliases.created', '<', end);

  const batch = batchOf(query);
  const { count } = await found
    .select((eb) => eb.fn.countAll().as('count'))
    .executeTakeFirstOrThrow();
  const rows = await found
    .select(['aliases.path', 'target.path as to', 'manual', 'aliases.created'])
    .orderBy('aliases.path')
    .limit(batch.size)
    .offset(batch.start)
    .execute();
  const batching = batchLinks(context, batch, Number(count));
  return {
    '@id': `${urlOf(context, item)}/@aliases`,
    items: rows.map((row) => ({
      path: row.path,
      'redirect-to': row.to || '/',
      datetime: formatDate(row.created),
      manual: row.manual === 1,
    })),
    items_total: Number(count),
    // Plone has `links` here, and `batching` everywhere else.
    links: batching,
    batching,
  };
}

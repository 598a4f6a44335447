import { visibleItems } from '../../access/visibility';
import { summarize } from '../../catalog/summary';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { badRequest } from '../../http/errors';
import { listParam } from '../../http/query';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import type { Item } from '../../storage/tables';
import { atOrBelow, below } from '../../storage/tree';
import { createLinks, recordLinks } from './table';

const MAX_UIDS = 200;
const MAX_BREACHES = 1000;

/** Links into the doomed subtrees from outside all of them, by the UID of their target. */
async function breachesOf(context: RequestContext, doomed: Item[]): Promise<Map<string, Json[]>> {
  const outside = visibleItems(context)
    .select(['items.id', 'items.uid', 'items.path', 'items.title'])
    .where((eb) => eb.not(eb.or(doomed.map(({ path }) => atOrBelow(path)))));
  const breaches = new Map<string, Json[]>(doomed.map(({ uid }) => [uid, []]));
  let left = MAX_BREACHES;
  for (const top of doomed) {
    const rows = await context.db
      .selectFrom('links')
      .innerJoin(outside.as('source'), 'source.id', 'links.item_id')
      .select(['target_uid', 'source.uid', 'source.path', 'source.title'])
      .where(
        'target_uid',
        'in',
        visibleItems(context).select('items.uid').where(atOrBelow(top.path)),
      )
      .orderBy('links.item_id')
      .limit(left)
      .execute();
    left -= rows.length;
    for (const { target_uid, uid, path, title } of rows) {
      const sources = breaches.get(target_uid) ?? [];
      if (!sources.some((source) => source.uid === uid))
        sources.push({ '@id': urlOf(context, { path }), title, uid });
      breaches.set(target_uid, sources);
    }
  }
  return breaches;
}

async function itemsOf(context: RequestContext, uids: string[]): Promise<Item[]> {
  if (uids.length === 0) return [];
  const items = await visibleItems(context)
    .selectAll('items')
    .where('items.uid', 'in', uids)
    .execute();
  return items.sort((a, b) => uids.indexOf(a.uid) - uids.indexOf(b.uid));
}

async function handle(context: RequestContext): Promise<BackendReply> {
  const uids = listParam(context.query, 'uids');
  if (uids.length === 0) throw badRequest('Missing parameter "uids"');
  if (uids.length > MAX_UIDS) throw badRequest(`uids may name at most ${MAX_UIDS} items.`);
  const breaches = await breachesOf(context, await itemsOf(context, uids));
  const entries: Json[] = [];
  for (const item of await itemsOf(context, [...breaches.keys()])) {
    const { count } = await visibleItems(context)
      .select((eb) => eb.fn.countAll().as('count'))
      .where(below(item.path))
      .executeTakeFirstOrThrow();
    entries.push({
      ...summarize(context, item),
      breaches: breaches.get(item.uid),
      items_total: Number(count),
    });
  }
  return json(entries);
}

export const linkintegrity: Feature = {
  name: 'linkintegrity',
  migrations: [createLinks],
  endpoints: [{ method: 'GET', path: '@linkintegrity', permission: 'authenticated', handle }],
  hooks: { afterSave: recordLinks },
};

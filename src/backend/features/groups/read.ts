import { groupsMatching } from '../../access/accounts/findPrincipals';
import type { GroupRow } from '../../access/accounts/findPrincipals';
import { representGroup } from '../../access/accounts/representGroup';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { batchLinks, batchOf } from '../../http/batching';
import { notFound } from '../../http/errors';
import { integerParam } from '../../http/query';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';

export function groupRow({ db, baseUrl }: RequestContext, id = ''): Promise<GroupRow> {
  return db
    .selectFrom('groups')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound(`${baseUrl}/@groups/${encodeURIComponent(id)}`));
}

export async function withMembers(context: RequestContext, group: GroupRow): Promise<Json> {
  const { db, baseUrl, request, query } = context;
  const members = db.selectFrom(
    db
      .selectFrom('group_members')
      .select('user_id as id')
      .where('group_id', '=', group.id)
      .unionAll(
        db.selectFrom('group_nesting').select('member_id as id').where('group_id', '=', group.id),
      )
      .as('members'),
  );
  const batch = batchOf(query);
  const { count } = await members
    .select((eb) => eb.fn.countAll().as('count'))
    .executeTakeFirstOrThrow();
  const rows = await members
    .select('id')
    .orderBy('id')
    .limit(batch.size)
    .offset(batch.start)
    .execute();
  return {
    ...(await representGroup(context, group)),
    members: {
      '@id': baseUrl + request.url,
      items: rows.map(({ id }) => id),
      items_total: Number(count),
      batching: batchLinks(context, batch, Number(count)),
    },
  };
}

export async function readGroup(context: RequestContext): Promise<BackendReply> {
  return json(await withMembers(context, await groupRow(context, context.params.id)));
}

export async function listGroups(context: RequestContext): Promise<BackendReply> {
  const { db, query } = context;
  const groups = await groupsMatching(db, query.get('query') ?? '');
  const limit = integerParam(query, 'limit', 0, 10_000) || undefined;
  const items = [];
  for (const group of groups.slice(0, limit)) items.push(await withMembers(context, group));
  return json(items);
}

import type { UserRow } from '../../access/accounts/findPrincipals';
import { EVERY_USER_GROUP, globalRolesOf, withGroupsAbove } from '../../access/memberships';
import type { Context, RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { notFound } from '../../http/errors';

export function userUrl({ baseUrl }: Context, id: string): string {
  return `${baseUrl}/@users/${encodeURIComponent(id)}`;
}

export function userRow(context: Context, id = ''): Promise<UserRow> {
  return context.db
    .selectFrom('users')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound(userUrl(context, id)));
}

export async function summarizeUser(context: Context, row: UserRow): Promise<Json> {
  const { db, baseUrl } = context;
  const { id } = row;
  const portrait = await db
    .selectFrom('portraits')
    .select('user_id')
    .where('user_id', '=', id)
    .executeTakeFirst();
  return {
    '@id': userUrl(context, id),
    id,
    username: id,
    fullname: row.fullname || null,
    email: row.email || null,
    description: row.description || null,
    home_page: row.home_page || null,
    location: row.location || null,
    portrait: portrait ? `${baseUrl}/@portrait/${encodeURIComponent(id)}` : null,
    roles: await globalRolesOf(db, await withGroupsAbove(db, [id, EVERY_USER_GROUP])),
  };
}

export async function representUser(context: RequestContext, row: UserRow): Promise<Json> {
  const { db, baseUrl, request } = context;
  const joined = await db
    .selectFrom('groups')
    .select(['id', 'title'])
    .where('id', 'in', await withGroupsAbove(db, [row.id]))
    .orderBy('id')
    .execute();
  const items = [{ id: EVERY_USER_GROUP, title: EVERY_USER_GROUP }, ...joined];
  return {
    ...(await summarizeUser(context, row)),
    groups: { '@id': baseUrl + request.url, items, items_total: items.length },
  };
}

import { ANONYMOUS, EVERY_USER_GROUP, loadUser } from '../../access/users';
import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { notFound, unauthorized } from '../../http/errors';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';

const IMPLIED_ROLES = [...ANONYMOUS.roles, 'Authenticated'];

async function read({
  db,
  baseUrl,
  params,
  user,
  permissions,
}: RequestContext): Promise<BackendReply> {
  const { id = '' } = params;
  if (id !== user.id && !permissions.has('manageUsers')) throw unauthorized();
  const url = `${baseUrl}/@users/${encodeURIComponent(id)}`;
  const found = await loadUser(db, id);
  if (!found) throw notFound(url);

  const profile = await db
    .selectFrom('users')
    .select(['fullname', 'email'])
    .where('id', '=', id)
    .executeTakeFirst();
  const joined = await db
    .selectFrom('groups')
    .select(['id', 'title'])
    .where('id', 'in', found.principals)
    .execute();
  const groups = [{ id: EVERY_USER_GROUP, title: EVERY_USER_GROUP }, ...joined];
  return json({
    '@id': url,
    id,
    username: id,
    ...profile,
    portrait: null,
    roles: found.roles.filter((role) => !IMPLIED_ROLES.includes(role)),
    groups: { '@id': url, items: groups, items_total: groups.length },
  });
}

export const users: Feature = {
  name: 'users',
  endpoints: [{ method: 'GET', path: '@users/:id', permission: 'authenticated', handle: read }],
};

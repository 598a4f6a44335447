import { groupsMatching, SUGGESTIONS, usersMatching } from '../../access/accounts/findPrincipals';
import { representGroup } from '../../access/accounts/representGroup';
import { EVERY_USER_GROUP } from '../../access/memberships';
import type { RequestContext } from '../../core/context';
import { batchLinks, batchOf } from '../../http/batching';
import { badRequest, unauthorized } from '../../http/errors';
import { integerParam, listParam } from '../../http/query';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { representUser, summarizeUser, userRow } from './represent';

const MAX_USERS = 1000;

export async function readUser(context: RequestContext): Promise<BackendReply> {
  const { params, user, permissions } = context;
  if (params.id !== user.id && !permissions.has('manageUsers')) throw unauthorized();
  return json(await representUser(context, await userRow(context, params.id)));
}

export async function listUsers(context: RequestContext): Promise<BackendReply> {
  const { db, query, baseUrl } = context;
  const search = query.get('search');
  let found = usersMatching(
    db,
    search || query.get('query') || '',
    search ? 'namesAndEmail' : 'id',
  );
  const groups = listParam(query, 'groups-filter');
  if (groups.length > 0 && !groups.includes(EVERY_USER_GROUP)) {
    const members = db
      .selectFrom('group_members')
      .select('user_id')
      .where('group_id', 'in', groups);
    found = found.where('id', 'in', members);
  }
  const batch = batchOf(query);
  batch.size =
    integerParam(query, 'b_size', 0, MAX_USERS) ??
    (integerParam(query, 'limit', 0, MAX_USERS) || (query.size > 0 ? batch.size : MAX_USERS));
  const { count } = await found
    .select((eb) => eb.fn.countAll().as('count'))
    .executeTakeFirstOrThrow();
  const rows = await found
    .selectAll()
    .orderBy('search_name')
    .orderBy('id')
    .limit(batch.size)
    .offset(batch.start)
    .execute();
  const items = [];
  for (const row of rows) items.push(await representUser(context, row));
  return json({
    '@id': `${baseUrl}/@users`,
    items,
    items_total: Number(count),
    batching: batchLinks(context, batch, Number(count)),
  });
}

export async function findPrincipals(context: RequestContext): Promise<BackendReply> {
  const { db, query } = context;
  const search = query.get('search');
  if (!search) throw badRequest('Required "search" parameter is missing.');
  const users = await usersMatching(db, search, 'namesAndEmail')
    .selectAll()
    .orderBy('search_name')
    .limit(SUGGESTIONS)
    .execute();
  const groups = (await groupsMatching(db, search)).slice(0, SUGGESTIONS);
  return json({
    users: await Promise.all(users.map((row) => summarizeUser(context, row))),
    groups: await Promise.all(groups.map((row) => representGroup(context, row))),
  });
}

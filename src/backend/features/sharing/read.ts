import { groupsMatching, SUGGESTIONS, usersMatching } from '../../access/accounts/findPrincipals';
import { effectiveRolesOf, EVERY_USER_GROUP } from '../../access/memberships';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { actsAs, grantsAt, SHARED_ROLES } from './grants';
import type { Grant } from './grants';

async function searched({ db, query, permissions }: RequestContext): Promise<string[]> {
  const text = query.get('search')?.trim();
  if (!text) return [];
  // Matching on mail addresses would let anyone who shares spell them out.
  const users = await usersMatching(
    db,
    text,
    permissions.has('manageUsers') ? 'namesAndEmail' : 'names',
  )
    .select('id')
    .orderBy('search_name')
    .limit(SUGGESTIONS)
    .execute();
  return [...(await groupsMatching(db, text)).slice(0, SUGGESTIONS), ...users].map(({ id }) => id);
}

async function entryOf(
  { db, user }: RequestContext,
  id: string,
  grants: Grant[],
  roles: string[],
): Promise<Json> {
  const global = await effectiveRolesOf(db, id);
  const stateOf = (role: string): boolean | string => {
    const matching = grants.filter((grant) => grant.principal === id && grant.role === role);
    if (matching.some(({ inherited }) => !inherited)) return true;
    if (global.includes(role)) return 'global';
    return matching.length > 0 && 'acquired';
  };
  const entry = {
    id,
    disabled: id === user.id,
    roles: Object.fromEntries(roles.map((role) => [role, stateOf(role)])),
  };
  const group = await db
    .selectFrom('groups')
    .select('title')
    .where('id', '=', id)
    .executeTakeFirst();
  if (group) return { ...entry, type: 'group', title: group.title || id, login: null };
  const person = await db
    .selectFrom('users')
    .select('fullname')
    .where('id', '=', id)
    .executeTakeFirst();
  return { ...entry, type: 'user', title: person?.fullname || id, login: id };
}

export async function readSharing(context: RequestContext): Promise<BackendReply> {
  const grants = await grantsAt(context);
  const available = SHARED_ROLES.filter(({ givenBy }) => actsAs(context, grants, givenBy));
  const roles = available.map(({ id }) => id);
  const holders = grants
    .filter(({ role }) => roles.includes(role))
    .map(({ principal }) => principal);
  const entries = [];
  for (const id of new Set([EVERY_USER_GROUP, ...holders.sort(), ...(await searched(context))])) {
    entries.push(await entryOf(context, id, grants, roles));
  }
  return json({
    available_roles: available.map(({ id, title }) => ({ id, title })),
    entries,
    inherit: context.item.inherits_roles === 1,
  });
}

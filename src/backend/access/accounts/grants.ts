import type { Context } from '../../core/context';
import { badRequest } from '../../http/errors';
import { forbidden } from '../../http/Refusal';
import { EVERY_USER_GROUP, globalRolesOf, withGroupsAbove } from '../memberships';
import { refuseIfAbove } from './guards';
import { kindOf } from './principals';

export const GLOBAL_ROLES = [
  'Contributor',
  'Editor',
  'Member',
  'Reader',
  'Reviewer',
  'Site Administrator',
  'Manager',
];

export const IMPLIED_ROLES = ['Anonymous', 'Authenticated'];

/** Names, each with whether it is to be given or taken. */
export type Changes = Array<[name: string, given: boolean]>;

export async function changeRoles(
  { db, user }: Context,
  principal: string,
  changes: Changes,
): Promise<void> {
  const held = await globalRolesOf(db, [principal]);
  for (const [role, given] of new Map(changes)) {
    if (IMPLIED_ROLES.includes(role) || given === held.includes(role)) continue;
    if (given && !GLOBAL_ROLES.includes(role)) throw badRequest(`There is no role "${role}".`);
    if (role === 'Manager' && !user.roles.includes(role)) {
      throw forbidden('Only a Manager may give or take the Manager role.');
    }
    if (role === 'Manager' && given && principal === EVERY_USER_GROUP) {
      throw badRequest('The Manager role cannot be given to every user.');
    }
    const row = { principal, role };
    if (given) await db.insertInto('global_roles').values(row).execute();
    else
      await db
        .deleteFrom('global_roles')
        .where((eb) => eb.and(row))
        .execute();
  }
}

/** Puts a user or a group into a group, or takes it out. */
export async function setMembership(
  context: Context,
  group_id: string,
  member: string,
  isMember: boolean,
): Promise<void> {
  const { db } = context;
  const kind = await kindOf(db, member);
  if (!kind) throw badRequest(`There is no user or group "${member}".`);
  if ((await kindOf(db, group_id)) !== 'group')
    throw badRequest(`There is no group "${group_id}".`);
  if (group_id === EVERY_USER_GROUP) return;
  await refuseIfAbove(context, group_id);
  await refuseIfAbove(context, member);

  if (kind === 'user') {
    const row = { group_id, user_id: member };
    await db
      .deleteFrom('group_members')
      .where((eb) => eb.and(row))
      .execute();
    if (isMember) await db.insertInto('group_members').values(row).execute();
    return;
  }
  if (isMember && (await withGroupsAbove(db, [group_id, EVERY_USER_GROUP])).includes(member)) {
    throw badRequest(`"${member}" cannot be put into "${group_id}", which is part of it.`);
  }
  const row = { group_id, member_id: member };
  await db
    .deleteFrom('group_nesting')
    .where((eb) => eb.and(row))
    .execute();
  if (isMember) await db.insertInto('group_nesting').values(row).execute();
}

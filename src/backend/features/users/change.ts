import { isRecord } from '../../../document/guards';
import { changeRoles, setMembership } from '../../access/accounts/grants';
import { refuseIfAbove, requireAManager } from '../../access/accounts/guards';
import { changesIn } from '../../access/accounts/input';
import { deletePrincipal } from '../../access/accounts/principals';
import { hashNewPassword, setPassword } from '../../access/accounts/setPassword';
import { EVERY_USER_GROUP, globalRolesOf, withGroupsAbove } from '../../access/memberships';
import { inTransaction } from '../../core/context';
import type { RequestContext } from '../../core/context';
import { badRequest } from '../../http/errors';
import { forbidden } from '../../http/Refusal';
import { noContent } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { portraitOf, storePortrait } from './portraits';
import { saveProfile } from './profile';
import { userRow } from './represent';

async function changeRights(context: RequestContext, id: string): Promise<void> {
  const { body, db, permissions } = context;
  // A form sends back the list of roles and the batch of groups that it read. They ask for no change.
  const held = await globalRolesOf(db, await withGroupsAbove(db, [id, EVERY_USER_GROUP]));
  const roles = changesIn(body, 'roles').filter(
    ([role]) => !Array.isArray(body.roles) || !held.includes(role),
  );
  const groups =
    isRecord(body.groups) && Array.isArray(body.groups.items) ? [] : changesIn(body, 'groups');
  if (roles.length === 0 && groups.length === 0) return;
  if (!permissions.has('manageUsers')) throw forbidden('You may not change your roles or groups.');
  await changeRoles(context, id, roles);
  for (const [group, joins] of groups) await setMembership(context, group, id, joins);
  await requireAManager(db);
}

export async function updateUser(request: RequestContext): Promise<BackendReply> {
  const { body, params, user, permissions } = request;
  const { id = '' } = params;
  const manages = permissions.has('manageUsers');
  if (!manages && id !== user.id) throw forbidden('You may change only your own profile.');
  if (!manages && body.password) throw forbidden('Change your password with reset-password.');
  if (body.username && body.username !== id) throw badRequest('A user name cannot be changed.');
  const hash = body.password ? await hashNewPassword(body.password) : undefined;
  const portrait = await portraitOf(body.portrait);

  await inTransaction(request, async (context) => {
    const { db } = context;
    const row = await userRow(context, id);
    await refuseIfAbove(context, id);
    await saveProfile(db, row, body);
    if (portrait !== undefined) await storePortrait(db, id, portrait);
    if (hash) await setPassword(db, id, hash);
    await changeRights(context, id);
  });
  return noContent();
}

export async function deleteUser(context: RequestContext): Promise<BackendReply> {
  const { id } = await userRow(context, context.params.id);
  await refuseIfAbove(context, id);
  await deletePrincipal(context.db, 'users', id);
  for (const hooks of context.site.hooks) await hooks.afterUserDelete?.(context, id);
  await requireAManager(context.db);
  return noContent();
}

import type { GroupRow } from '../../access/accounts/findPrincipals';
import { changeRoles, setMembership } from '../../access/accounts/grants';
import type { Changes } from '../../access/accounts/grants';
import { refuseIfAbove, requireAManager } from '../../access/accounts/guards';
import { changesIn, emailIn, textIn } from '../../access/accounts/input';
import { checkNewId, deletePrincipal } from '../../access/accounts/principals';
import { EVERY_USER_GROUP, globalRolesOf } from '../../access/memberships';
import type { RequestContext } from '../../core/context';
import { badRequest } from '../../http/errors';
import { json, noContent } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { groupRow, withMembers } from './read';

/** A list of roles replaces those that the group has. */
async function roleChanges({ db, body }: RequestContext, id: string): Promise<Changes> {
  const dropped = Array.isArray(body.roles) ? await globalRolesOf(db, [id]) : [];
  return [...dropped.map((role): Changes[number] => [role, false]), ...changesIn(body, 'roles')];
}

async function save(context: RequestContext, { id, title }: GroupRow): Promise<void> {
  const { db, body } = context;
  await refuseIfAbove(context, id);
  await db
    .updateTable('groups')
    .set({
      title: textIn(body, 'title') ?? title,
      description: textIn(body, 'description', 10_000),
      email: emailIn(body),
    })
    .where('id', '=', id)
    .execute();
  await changeRoles(context, id, await roleChanges(context, id));
  for (const [member, joins] of [...changesIn(body, 'users'), ...changesIn(body, 'groups')]) {
    await setMembership(context, id, member, joins);
  }
  await requireAManager(db);
}

export async function addGroup(context: RequestContext): Promise<BackendReply> {
  const { db, body } = context;
  const id = textIn(body, 'groupname');
  if (!id) throw badRequest("Property 'groupname' is required");
  await checkNewId(db, id, 'group');
  await db.insertInto('groups').values({ id, title: '' }).execute();
  await save(context, await groupRow(context, id));
  const group = await withMembers(context, await groupRow(context, id));
  return json(group, 201, { location: String(group['@id']) });
}

export async function updateGroup(context: RequestContext): Promise<BackendReply> {
  await save(context, await groupRow(context, context.params.id));
  return noContent();
}

export async function deleteGroup(context: RequestContext): Promise<BackendReply> {
  const { id } = await groupRow(context, context.params.id);
  if (id === EVERY_USER_GROUP) throw badRequest('The group of all users cannot be deleted.');
  await refuseIfAbove(context, id);
  await deletePrincipal(context.db, 'groups', id);
  await requireAManager(context.db);
  return noContent();
}

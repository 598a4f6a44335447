import { isRecord } from '../../../document/guards';
import { kindOf } from '../../access/accounts/principals';
import type { RequestContext } from '../../core/context';
import { badRequest } from '../../http/errors';
import { forbidden } from '../../http/Refusal';
import { noContent } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { actsAs, grantsAt, ownGrants, SHARED_ROLES } from './grants';
import type { Grant } from './grants';

const MAX_ENTRIES = 1000;

async function give({ db, item }: RequestContext, principal: string, role: string): Promise<void> {
  await db
    .insertInto('local_roles')
    .values({ item_id: item.id, principal, role })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

async function applyEntry(context: RequestContext, grants: Grant[], entry: unknown): Promise<void> {
  const { db, item } = context;
  if (!isRecord(entry) || typeof entry.id !== 'string' || !isRecord(entry.roles)) {
    throw badRequest('Each entry needs an id and roles.');
  }
  const principal = entry.id;
  const here = grants.filter((grant) => grant.principal === principal && !grant.inherited);
  for (const [role, given] of Object.entries(entry.roles)) {
    if (given === 'acquired' || given === 'global') continue;
    if (typeof given !== 'boolean') throw badRequest(`The role "${role}" must be true or false.`);
    if (given === here.some((grant) => grant.role === role)) continue;
    const shared = SHARED_ROLES.find(({ id }) => id === role);
    if (!shared) throw badRequest(`The role "${role}" cannot be shared.`);
    if (!actsAs(context, grants, shared.givenBy))
      throw forbidden(`You may not give or take the ${role} role here.`);
    if (!given) {
      await db
        .deleteFrom('local_roles')
        .where((eb) => eb.and({ item_id: item.id, principal, role }))
        .execute();
    } else if (await kindOf(db, principal)) await give(context, principal, role);
    else throw badRequest(`There is no user or group "${principal}".`);
  }
}

async function setInheritance(
  context: RequestContext,
  grants: Grant[],
  inherit: boolean,
): Promise<void> {
  const { db, item, user } = context;
  if (inherit === (item.inherits_roles === 1)) return;
  // It gives or takes every kind of role at once.
  if (!actsAs(context, grants, ['Owner'])) throw forbidden('Only an owner may change inheritance.');
  await db
    .updateTable('items')
    .set({ inherits_roles: inherit ? 1 : 0 })
    .where('id', '=', item.id)
    .execute();
  // An owner from above would otherwise shut themselves out.
  const owns = ownGrants(context, grants).some(({ role }) => role === 'Owner');
  if (!inherit && owns && user.id && !context.permissions.has('manageUsers'))
    await give(context, user.id, 'Owner');
}

export async function writeSharing(context: RequestContext): Promise<BackendReply> {
  const { entries = [], inherit } = context.body;
  if (!Array.isArray(entries) || entries.length > MAX_ENTRIES) {
    throw badRequest(`entries must be a list of at most ${MAX_ENTRIES}.`);
  }
  const grants = await grantsAt(context);
  for (const entry of entries) await applyEntry(context, grants, entry);
  if (typeof inherit === 'boolean') await setInheritance(context, grants, inherit);
  else if (inherit != null) throw badRequest('inherit must be true or false.');
  return noContent();
}

import type { RequestContext } from '../../core/context';
import { pathsDownTo } from '../../storage/tree';

export const SHARED_ROLES = [
  { id: 'Contributor', title: 'Can add', givenBy: ['Owner', 'Contributor'] },
  { id: 'Editor', title: 'Can edit', givenBy: ['Owner', 'Editor'] },
  { id: 'Reader', title: 'Can view', givenBy: ['Owner', 'Editor', 'Reader'] },
  { id: 'Reviewer', title: 'Can review', givenBy: ['Reviewer'] },
];

export interface Grant {
  principal: string;
  role: string;
  inherited: boolean;
}

/** The local roles in force on the item. */
export async function grantsAt({ db, item }: RequestContext): Promise<Grant[]> {
  const lineage = await db
    .selectFrom('items')
    .select(['id', 'inherits_roles'])
    .where('path', 'in', ['', ...pathsDownTo(item.path)])
    .orderBy('depth', 'desc')
    .execute();
  const blocking = lineage.findIndex(({ inherits_roles }) => !inherits_roles);
  const ids = lineage.slice(0, blocking + 1 || undefined).map(({ id }) => id);
  const rows = await db.selectFrom('local_roles').selectAll().where('item_id', 'in', ids).execute();
  return rows.map(({ item_id, ...grant }) => ({ ...grant, inherited: item_id !== item.id }));
}

export function ownGrants({ user }: RequestContext, grants: Grant[]): Grant[] {
  return grants.filter(({ principal }) => user.principals.includes(principal));
}

/** Whether the user has one of these roles here, or administers the site. */
export function actsAs(context: RequestContext, grants: Grant[], roles: string[]): boolean {
  const held = [...context.user.roles, ...ownGrants(context, grants).map(({ role }) => role)];
  return context.permissions.has('manageUsers') || roles.some((role) => held.includes(role));
}

import { sql } from 'kysely';
import type { Expression, SelectQueryBuilder, SqlBool } from 'kysely';
import type { Context } from '../core/context';
import type { Item, Tables } from '../storage/tables';
import { localRolesOf } from './localRoles';
import { PERMISSIONS, ROLES_BY_PERMISSION, rolesWith, VIEWING_ROLES } from './permissions';
import type { Permission } from './permissions';
import type { User } from './users';

export type ItemQuery = SelectQueryBuilder<Tables, 'items', object>;

function holdsAny(user: User, roles: string[]): Expression<SqlBool> {
  if (roles.some((role) => user.roles.includes(role))) return sql`true`;
  if (user.id === null) return sql`false`;
  const start = sql`select items.id, items.parent_id, items.inherits_roles`;
  const names = sql.join(roles.map((role) => sql.lit(role)));
  return sql`exists (${localRolesOf(user, start)} and role in (${names}))`;
}

function visibleTo(user: User): Expression<SqlBool> {
  const cases = Object.entries(VIEWING_ROLES).map(
    ([audience, roles]) => sql`when ${sql.lit(audience)} then ${holdsAny(user, roles)}`,
  );
  return sql`case items.audience ${sql.join(cases, sql` `)} end`;
}

/** The items that the user may view. Every query whose result a user sees starts here. */
export function visibleItems({ db, user }: Context): ItemQuery {
  return db.selectFrom('items').where(visibleTo(user));
}

/** The visible items, without those that are not yet effective or have expired. */
export function listedItems(context: Context): ItemQuery {
  const now = new Date().toISOString();
  return visibleItems(context).where(
    sql<SqlBool>`((coalesce(items.effective, ${now}) <= ${now} and coalesce(items.expires, ${now}) >= ${now})
      or ${holdsAny(context.user, ROLES_BY_PERMISSION.listInactive)})`,
  );
}

async function rolesAt({ db, user }: Context, item: Item): Promise<string[]> {
  if (user.id === null) return user.roles;
  const start = sql`select id, parent_id, inherits_roles from items where id = ${item.id}`;
  const { rows } = await localRolesOf(user, start).execute(db);
  return [...user.roles, ...rows.map(({ role }) => role)];
}

/** What the user may do with one item. A user who may not view it may do nothing with it. */
export async function permissionsAt(context: Context, item: Item): Promise<Set<Permission>> {
  const roles = await rolesAt(context, item);
  const holds = (permission: Permission): boolean =>
    rolesWith(permission, item.audience).some((role) => roles.includes(role));
  return new Set(holds('view') ? PERMISSIONS.filter(holds) : ['public']);
}

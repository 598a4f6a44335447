import { sql } from 'kysely';
import type { Db } from '../storage/tables';

/** Every user is in this group without a row saying so. */
export const EVERY_USER_GROUP = 'AuthenticatedUsers';

/** These principals, and every group that they are in, directly or through other groups. */
export async function withGroupsAbove(db: Db, ids: string[]): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    with recursive above(id) as (
      select group_id from group_members where user_id in (${sql.join(ids)})
      union
      select group_id from group_nesting where member_id in (${sql.join(ids)})
      union
      select group_id from group_nesting join above on member_id = above.id
    )
    select id from above order by id`.execute(db);
  return [...new Set([...ids, ...rows.map(({ id }) => id)])];
}

export async function globalRolesOf(db: Db, principals: string[]): Promise<string[]> {
  const rows = await db
    .selectFrom('global_roles')
    .select('role')
    .distinct()
    .where('principal', 'in', principals)
    .execute();
  return rows.map(({ role }) => role).sort();
}

/** The site-wide roles that a user has, or that a group gives its members. */
export async function effectiveRolesOf(db: Db, id: string): Promise<string[]> {
  return globalRolesOf(db, await withGroupsAbove(db, [id]));
}

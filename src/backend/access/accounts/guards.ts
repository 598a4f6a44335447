import { sql } from 'kysely';
import type { Context } from '../../core/context';
import { badRequest } from '../../http/errors';
import { forbidden } from '../../http/Refusal';
import type { Db } from '../../storage/tables';
import { effectiveRolesOf } from '../memberships';

/** Only a Manager may touch a user who is one, or a group that makes its members one. */
export async function refuseIfAbove({ db, user }: Context, id: string): Promise<void> {
  if (user.roles.includes('Manager')) return;
  if ((await effectiveRolesOf(db, id)).includes('Manager')) {
    throw forbidden(`Only a Manager may do this, because it involves the Manager role of "${id}".`);
  }
}

/** Called after a change, in its transaction, so that it covers every way of losing the role. */
export async function requireAManager(db: Db): Promise<void> {
  const { rows } = await sql`
    with recursive holders(id) as (
      select principal from global_roles where role = 'Manager'
      union
      select member_id from group_nesting join holders on group_id = holders.id
    )
    select id from users
    where password_hash is not null and (id in (select id from holders)
      or id in (select user_id from group_members join holders on group_id = holders.id))
    limit 1`.execute(db);
  if (rows.length === 0)
    throw badRequest('This would leave the site without a Manager who can log in.');
}

import { sql } from 'kysely';
import type { RawBuilder } from 'kysely';
import type { User } from './users';

/**
 * The roles given to a user on the item that `start` selects, or inherited by it. The tree is climbed
 * at query time, so neither sharing a folder nor moving one has to touch what is inside.
 */
export function localRolesOf(user: User, start: RawBuilder<unknown>): RawBuilder<{ role: string }> {
  return sql`
    with recursive lineage(id, parent_id, inherits_roles) as (
      ${start}
      union all
      select above.id, above.parent_id, above.inherits_roles
      from lineage join items as above on above.id = lineage.parent_id
      where lineage.inherits_roles = 1
    )
    select role from lineage cross join local_roles
    where item_id = lineage.id and principal in (${sql.join(user.principals)})`;
}

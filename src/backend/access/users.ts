import type { Db } from '../storage/tables';
import { hashPassword } from './passwords';

export interface User {
  /** Null for a visitor who has not logged in. */
  id: string | null;
  fullname: string;
  /** The user's own id and those of the user's groups. */
  principals: string[];
  /** Roles that hold on the whole site, whether given to the user or to a group. */
  roles: string[];
  /** The session that the request's token belongs to. */
  sessionId?: string;
}

export const EVERY_USER_GROUP = 'AuthenticatedUsers';

export const ANONYMOUS: User = { id: null, fullname: '', principals: [], roles: ['Anonymous'] };

export async function loadUser(db: Db, id: string): Promise<User | undefined> {
  const rows = await db
    .selectFrom('users')
    .leftJoin('group_members', 'user_id', 'users.id')
    .select(['fullname', 'group_id'])
    .where('users.id', '=', id)
    .execute();
  if (!rows[0]) return undefined;
  const principals = [id, EVERY_USER_GROUP, ...rows.flatMap((row) => row.group_id ?? [])];
  const granted = await db
    .selectFrom('global_roles')
    .select('role')
    .distinct()
    .where('principal', 'in', principals)
    .execute();
  const roles = ['Anonymous', 'Authenticated', ...granted.map(({ role }) => role)];
  return { id, fullname: rows[0].fullname, principals, roles };
}

interface NewUser {
  id: string;
  password: string;
  fullname?: string;
  roles: string[];
}

export async function createUser(
  db: Db,
  { id, password, fullname = '', roles }: NewUser,
): Promise<void> {
  await db
    .insertInto('users')
    .values({ id, fullname, password_hash: await hashPassword(password) })
    .execute();
  for (const role of roles) {
    await db.insertInto('global_roles').values({ principal: id, role }).execute();
  }
}

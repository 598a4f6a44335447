import { fold } from '../catalog/words';
import type { Db } from '../storage/tables';
import { EVERY_USER_GROUP, globalRolesOf, withGroupsAbove } from './memberships';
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

export const ANONYMOUS: User = { id: null, fullname: '', principals: [], roles: ['Anonymous'] };

export async function loadUser(db: Db, id: string): Promise<User | undefined> {
  const row = await db
    .selectFrom('users')
    .select('fullname')
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) return undefined;
  const principals = await withGroupsAbove(db, [id, EVERY_USER_GROUP]);
  const roles = ['Anonymous', 'Authenticated', ...(await globalRolesOf(db, principals))];
  return { id, fullname: row.fullname, principals, roles };
}

/** What users are sorted and found by. Folded here, because engines differ on case and accents. */
export function searchNameOf(id: string, fullname: string): string {
  return fold(`${fullname} ${id}`.trim());
}

interface NewUser {
  id: string;
  /** Without one, the user cannot log in until one is set. */
  password?: string;
  fullname?: string;
  email?: string | null;
  roles: string[];
}

export async function createUser(db: Db, user: NewUser): Promise<void> {
  const { id, password, fullname = '', email, roles } = user;
  const password_hash = password === undefined ? null : await hashPassword(password);
  await db
    .insertInto('users')
    .values({ id, fullname, email, password_hash, search_name: searchNameOf(id, fullname) })
    .execute();
  for (const role of roles) {
    await db.insertInto('global_roles').values({ principal: id, role }).execute();
  }
}

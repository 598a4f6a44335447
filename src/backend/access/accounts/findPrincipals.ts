import { sql } from 'kysely';
import type { Selectable, SelectQueryBuilder, SqlBool } from 'kysely';
import { fold } from '../../catalog/words';
import type { Db, Tables } from '../../storage/tables';

export type UserRow = Selectable<Tables['users']>;
export type GroupRow = Selectable<Tables['groups']>;

/** How many users, and how many groups, a search for someone to pick returns. */
export const SUGGESTIONS = 50;

const SEARCHED = {
  id: sql`lower(users.id)`,
  names: sql`users.search_name`,
  namesAndEmail: sql`users.search_name || ' ' || lower(coalesce(users.email, ''))`,
};

export function usersMatching(
  db: Db,
  text: string,
  within: keyof typeof SEARCHED,
): SelectQueryBuilder<Tables, 'users', object> {
  const pattern = `%${fold(text.trim()).replace(/[!%_]/g, '!$&')}%`;
  return db.selectFrom('users').where(sql<SqlBool>`${SEARCHED[within]} like ${pattern} escape '!'`);
}

export async function groupsMatching(db: Db, text: string): Promise<GroupRow[]> {
  const groups = await db.selectFrom('groups').selectAll().execute();
  return groups
    .filter(({ id, title }) => fold(`${id} ${title}`).includes(fold(text.trim())))
    .sort((a, b) => a.id.localeCompare(b.id, 'en'));
}

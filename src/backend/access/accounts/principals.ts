import { sql } from 'kysely';
import { badRequest } from '../../http/errors';
import type { Db } from '../../storage/tables';

const ID = /^[\p{L}\p{N}][\p{L}\p{N}\p{M}_.@+-]{0,99}$/u;

export async function kindOf(db: Db, id: string): Promise<'user' | 'group' | undefined> {
  if (await db.selectFrom('users').select('id').where('id', '=', id).executeTakeFirst())
    return 'user';
  const group = await db.selectFrom('groups').select('id').where('id', '=', id).executeTakeFirst();
  return group && 'group';
}

/** Users and groups share one set of ids, because a role names its holder by id alone. */
export async function checkNewId(db: Db, id: string, kind: 'user' | 'group'): Promise<void> {
  if (!ID.test(kind === 'group' ? id.replace(/(?<=\S) (?=\S)/g, '-') : id)) {
    throw badRequest(
      `A ${kind} name has up to 100 letters, digits and _ . @ + -, and starts with a letter or digit.`,
    );
  }
  for (const table of ['users', 'groups'] as const) {
    const taken = await db
      .selectFrom(table)
      .select('id')
      .where(sql`lower(id)`, '=', sql`lower(${id})`)
      .executeTakeFirst();
    if (taken) throw badRequest(`The name "${taken.id}" is already in use.`);
  }
}

/** Its roles go too, or whoever is given the name next would have them. */
export async function deletePrincipal(
  db: Db,
  table: 'users' | 'groups',
  id: string,
): Promise<void> {
  await db.deleteFrom('global_roles').where('principal', '=', id).execute();
  await db.deleteFrom('local_roles').where('principal', '=', id).execute();
  await db.deleteFrom(table).where('id', '=', id).execute();
}

import { EVERY_USER_GROUP, globalRolesOf } from '../../access/memberships';
import type { Json } from '../../core/Feature';
import type { Db } from '../../storage/tables';
import { PASSWORD_HASH } from '../format/constants';
import { listText, objectText } from '../format/writeJson';
import { inPages } from '../inPages';

// Plone would take a hash in a scheme that it does not know for the password itself.
// Nothing hashes to all zeros, so its users have to reset theirs.
const NO_PASSWORD = `{SSHA}${Buffer.alloc(27).toString('base64')}`;

async function idsOf(query: { execute(): Promise<Array<{ id: string }>> }): Promise<string[]> {
  return (await query.execute()).map(({ id }) => id).sort();
}

async function* groups(db: Db): AsyncGenerator<Json> {
  const nesting = db.selectFrom('group_nesting');
  for await (const { id, ...group } of inPages(db.selectFrom('groups').selectAll(), 'id')) {
    const roles = await globalRolesOf(db, [id]);
    if (id === EVERY_USER_GROUP && roles.length === 0) continue;
    const users = db.selectFrom('group_members').select('user_id as id').where('group_id', '=', id);
    const inner = nesting.select('member_id as id').where('group_id', '=', id);
    yield {
      groupid: id,
      ...group,
      roles,
      groups: await idsOf(nesting.select('group_id as id').where('member_id', '=', id)),
      principals: await idsOf(users.union(inner)),
    };
  }
}

async function* members(db: Db): AsyncGenerator<Json> {
  for await (const user of inPages(db.selectFrom('users').selectAll(), 'id')) {
    const { id, fullname, email, description, home_page, location } = user;
    yield {
      username: id,
      login_name: id,
      fullname,
      email: email ?? '',
      description,
      home_page,
      location,
      roles: await globalRolesOf(db, [id]),
      groups: await idsOf(
        db.selectFrom('group_members').select('group_id as id').where('user_id', '=', id),
      ),
      password: NO_PASSWORD,
      [PASSWORD_HASH]: user.password_hash ?? '',
    };
  }
}

export function principalsText(db: Db): AsyncGenerator<string> {
  return objectText([
    ['groups', listText(groups(db))],
    ['members', listText(members(db))],
  ]);
}

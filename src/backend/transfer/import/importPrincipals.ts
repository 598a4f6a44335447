import { GLOBAL_ROLES, IMPLIED_ROLES } from '../../access/accounts/grants';
import { checkNewId, kindOf } from '../../access/accounts/principals';
import { EVERY_USER_GROUP, withGroupsAbove } from '../../access/memberships';
import { searchNameOf } from '../../access/users';
import type { Json } from '../../core/Feature';
import { HttpError } from '../../http/errors';
import { isMailAddress } from '../../mail/addresses';
import { PASSWORD_HASH } from '../format/constants';
import { isBlank, recordOf, textOf, textsOf } from '../format/values';
import type { ImportContext } from './ImportContext';

const FILE = 'principals.json';
const OUR_HASH = /^scrypt(\$\d{1,7}){3}\$[\da-f]{32}\$[\da-f]{64}$/;
const TAKEN = `username login_name password ${PASSWORD_HASH} roles groups fullname email description
  home_page location groupid title principals`.split(/\s+/);

async function isFree(
  { db, notes }: ImportContext,
  id: string,
  kind: 'user' | 'group',
): Promise<boolean> {
  try {
    await checkNewId(db, id, kind);
    return true;
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    notes.add('dropped', `Accounts whose name is invalid or belongs to another`, `"${id}"`);
    return false;
  }
}

async function takeRoles(
  { db, notes }: ImportContext,
  principal: string,
  entry: Json,
): Promise<void> {
  for (const role of textsOf(entry.roles).filter((each) => !IMPLIED_ROLES.includes(each))) {
    if (!GLOBAL_ROLES.includes(role)) notes.add('kept', `Role "${role}"`, principal);
    await db
      .insertInto('global_roles')
      .values({ principal, role })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  for (const [name, value] of Object.entries(entry)) {
    if (!TAKEN.includes(name) && !isBlank(value))
      notes.add('dropped', `Account property "${name}"`, principal);
  }
}

async function takeGroup(context: ImportContext, entry: Json, isNewSite: boolean): Promise<void> {
  const { db } = context;
  const id = textOf(entry.groupid);
  const values = {
    title: textOf(entry.title),
    description: textOf(entry.description),
    email: textOf(entry.email),
  };
  if ((await kindOf(db, id)) === 'group') {
    if (isNewSite) await db.updateTable('groups').set(values).where('id', '=', id).execute();
  } else if (await isFree(context, id, 'group')) {
    await db
      .insertInto('groups')
      .values({ id, ...values })
      .execute();
  } else return;
  await takeRoles(context, id, entry);
}

async function takeUser(context: ImportContext, entry: Json, isNewSite: boolean): Promise<void> {
  const { db, notes } = context;
  const [id, fullname, email] = [
    textOf(entry.username),
    textOf(entry.fullname),
    textOf(entry.email),
  ];
  const profile = {
    fullname,
    email: isMailAddress(email) ? email : null,
    search_name: searchNameOf(id, fullname),
    description: textOf(entry.description),
    home_page: textOf(entry.home_page),
    location: textOf(entry.location),
  };
  if ((await kindOf(db, id)) === 'user') {
    if (isNewSite) await db.updateTable('users').set(profile).where('id', '=', id).execute();
    notes.add(
      'dropped',
      `The ${isNewSite ? '' : 'profile and '}password of users who exist here`,
      id,
    );
  } else if (await isFree(context, id, 'user')) {
    const password_hash = OUR_HASH.exec(textOf(entry[PASSWORD_HASH]))?.[0] ?? null;
    await db
      .insertInto('users')
      .values({ id, password_hash, ...profile })
      .execute();
    if (!password_hash) notes.add('dropped', 'Passwords (reset by mail, or with "quoin user")', id);
  } else return;
  if (email && !profile.email) notes.add('dropped', 'Invalid mail addresses', id);
  if (entry.login_name && entry.login_name !== id) {
    notes.add('dropped', 'Login names that differ from the user name', id);
  }
  await takeRoles(context, id, entry);
}

async function join({ db, notes }: ImportContext, group_id: string, member: string): Promise<void> {
  if (group_id === EVERY_USER_GROUP) return;
  const kind = (await kindOf(db, group_id)) === 'group' && (await kindOf(db, member));
  if (kind === 'user') {
    await db
      .insertInto('group_members')
      .values({ group_id, user_id: member })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  } else if (kind && !(await withGroupsAbove(db, [group_id])).includes(member)) {
    await db
      .insertInto('group_nesting')
      .values({ group_id, member_id: member })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  } else
    notes.add(
      'dropped',
      'Memberships that are circular or lack an account',
      `${member} in ${group_id}`,
    );
}

/** Only adds: no account that exists loses its password, a role or a group. */
export async function importPrincipals(context: ImportContext, isNewSite: boolean): Promise<void> {
  for await (const { section, key, value } of context.folder.entries(FILE, 'sections')) {
    if (section === 'groups') await takeGroup(context, recordOf(value), isNewSite);
    else if (section === 'members') await takeUser(context, recordOf(value), isNewSite);
    else context.notes.add('dropped', `"${section}" in ${FILE}`, key);
  }
  // Memberships may name accounts that come later in the file.
  for await (const { value } of context.folder.entries(FILE, 'sections')) {
    const { groupid, username, groups, principals } = recordOf(value);
    for (const member of textsOf(principals)) await join(context, textOf(groupid), member);
    if (username) for (const group of textsOf(groups)) await join(context, group, textOf(username));
  }
}

import type { Site } from '../core/context';
import { verifyPassword } from './passwords';
import { userOfToken } from './sessions';
import { ANONYMOUS, loadUser } from './users';
import type { User } from './users';

/** The one place where a password is checked, for `@login` and for Basic auth alike. */
export async function userOfPassword(
  site: Site,
  login: string,
  password: string,
): Promise<User | undefined> {
  if (login.includes('\0')) return undefined;
  const db = site.storage.reader;
  const row = await db
    .selectFrom('users')
    .select('password_hash')
    .where('id', '=', login)
    .executeTakeFirst();
  return (await verifyPassword(password, row?.password_hash)) ? loadUser(db, login) : undefined;
}

/** Credentials that are wrong, expired or revoked count as none, as in Plone. */
export async function authenticate(site: Site, authorization = ''): Promise<User> {
  const [scheme = '', credentials = ''] = authorization.trim().split(/\s+/);
  if (scheme.toLowerCase() === 'bearer') return (await userOfToken(site, credentials)) ?? ANONYMOUS;
  if (scheme.toLowerCase() !== 'basic') return ANONYMOUS;
  const [login = '', ...password] = Buffer.from(credentials, 'base64').toString().split(':');
  return (await userOfPassword(site, login, password.join(':'))) ?? ANONYMOUS;
}

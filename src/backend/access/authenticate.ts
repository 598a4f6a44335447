import type { Site } from '../core/context';
import type { BackendRequest } from '../protocol';
import { checkPassword } from './checkPassword';
import { userOfToken } from './sessions';
import { ANONYMOUS, loadUser } from './users';
import type { User } from './users';

/** Credentials that are wrong, expired or revoked count as none, as in Plone. */
export async function authenticate(
  site: Site,
  { headers, clientAddress }: BackendRequest,
): Promise<User> {
  const [scheme = '', credentials = ''] = (headers.authorization ?? '').trim().split(/\s+/);
  if (scheme.toLowerCase() === 'bearer') return (await userOfToken(site, credentials)) ?? ANONYMOUS;
  if (scheme.toLowerCase() !== 'basic') return ANONYMOUS;
  const [login = '', ...password] = Buffer.from(credentials, 'base64').toString().split(':');
  if (!(await checkPassword(site, { login, clientAddress }, password.join(':')))) return ANONYMOUS;
  return (await loadUser(site.storage.reader, login)) ?? ANONYMOUS;
}

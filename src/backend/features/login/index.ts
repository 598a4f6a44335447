import { checkPassword, passwordHashOf } from '../../access/checkPassword';
import { endSession, issueToken } from '../../access/sessions';
import { loadUser } from '../../access/users';
import { inTransaction } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { json, nestedError, noContent } from '../../http/replies';
import type { BackendReply } from '../../protocol';

function tokenReply(token: string): BackendReply {
  return json({ token }, 200, { 'cache-control': 'no-store' });
}

async function logIn(context: RequestContext): Promise<BackendReply> {
  const { login, password } = context.body;
  if (typeof login !== 'string' || typeof password !== 'string') {
    return nestedError(400, 'Missing credentials', 'Login and password must be provided in body.');
  }
  const wrong = nestedError(401, 'Invalid credentials', 'Wrong login and/or password.');
  const { clientAddress } = context.request;
  const matched = await checkPassword(context.site, { login, clientAddress }, password);
  if (!matched) return wrong;
  return inTransaction(context, async (writing) => {
    // The password may have been changed while it was being checked.
    const unchanged = (await passwordHashOf(writing.db, login)) === matched;
    const user = unchanged && (await loadUser(writing.db, login));
    return user ? tokenReply(await issueToken(writing, user)) : wrong;
  });
}

async function renew(context: RequestContext): Promise<BackendReply> {
  return tokenReply(await issueToken(context, context.user));
}

async function logOut(context: RequestContext): Promise<BackendReply> {
  await endSession(context);
  return noContent();
}

export const login: Feature = {
  name: 'login',
  endpoints: [
    // The outside identity providers on offer, of which there are none.
    {
      method: 'GET',
      path: '@login',
      permission: 'public',
      handle: async () => json({ options: [] }),
    },
    // Checking a password is slow on purpose, and must not hold up other writes.
    { method: 'POST', path: '@login', permission: 'public', transaction: false, handle: logIn },
    { method: 'POST', path: '@login-renew', permission: 'authenticated', handle: renew },
    { method: 'POST', path: '@logout', permission: 'public', handle: logOut },
  ],
};

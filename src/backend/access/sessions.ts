import { randomUUID } from 'node:crypto';
import { errors, jwtVerify, SignJWT } from 'jose';
import type { Context, Site } from '../core/context';
import { loadUser } from './users';
import type { User } from './users';

const LIFETIME_SECONDS = 12 * 60 * 60;

/** Starts a session, or extends the one the user is in, so that a logout ends renewed tokens too. */
export async function issueToken({ db, site }: Context, user: User): Promise<string> {
  const { id, fullname, sessionId } = user;
  if (id === null) throw new Error('A token needs a user.');
  const exp = Math.floor(Date.now() / 1000) + LIFETIME_SECONDS;
  const expires = new Date(exp * 1000).toISOString();
  const sid = sessionId ?? randomUUID();

  await db.deleteFrom('sessions').where('expires', '<', new Date().toISOString()).execute();
  if (sessionId) await db.updateTable('sessions').set({ expires }).where('id', '=', sid).execute();
  else await db.insertInto('sessions').values({ id: sid, user_id: id, expires }).execute();
  return new SignJWT({ sub: id, fullname, exp, sid })
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .sign(site.secret);
}

export async function endSession({ db, user }: Context): Promise<void> {
  if (user.sessionId) await db.deleteFrom('sessions').where('id', '=', user.sessionId).execute();
}

async function sessionIdOf(site: Site, token: string): Promise<string | undefined> {
  try {
    const { payload } = await jwtVerify(token, site.secret, { algorithms: ['HS256'] });
    return typeof payload.sid === 'string' ? payload.sid : undefined;
  } catch (error) {
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}

export async function userOfToken(site: Site, token: string): Promise<User | undefined> {
  const sessionId = await sessionIdOf(site, token);
  if (!sessionId) return undefined;
  const db = site.storage.reader;
  const session = await db
    .selectFrom('sessions')
    .select('user_id')
    .where('id', '=', sessionId)
    .executeTakeFirst();
  const user = session && (await loadUser(db, session.user_id));
  return user && { ...user, sessionId };
}

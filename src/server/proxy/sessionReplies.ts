import type { BackendReply } from '../../backend/protocol';
import { sessionCookie, withoutSignature } from '../session';
import { readBody } from '../upstream/readBody';

interface Outcome {
  reply: BackendReply;
  cookie?: string;
}

/** Moves a new token from the reply into the cookie, and clears the cookie on logout. */
export async function keepSessionInCookie(
  url: string,
  reply: BackendReply,
  secure: boolean,
): Promise<Outcome> {
  const path = decodeURIComponent(url.replace(/\?.*/s, ''));
  if (/\/@logout(\/|$)/.test(path)) return { reply, cookie: sessionCookie(undefined, secure) };
  const isJson = String(reply.headers['content-type']).startsWith('application/json');
  if (!/\/@login[^/]*(\/|$)/.test(path) || reply.status !== 200 || !isJson) return { reply };

  const data = JSON.parse(await readBody(reply)) as { token?: unknown };
  const token = typeof data.token === 'string' ? data.token : undefined;
  const body = JSON.stringify({ ...data, token: token && withoutSignature(token) });
  const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' };
  return { reply: { status: 200, headers, body }, cookie: token && sessionCookie(token, secure) };
}

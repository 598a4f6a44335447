import { serialize } from 'cookie';
import { tokenClaims } from '../document/token';
import type { TokenClaims } from '../document/token';

export const TOKEN_COOKIE = 'auth_token';

const NO_SIGNATURE = '.unsigned';

function expiryOf(claims: TokenClaims | undefined): Date | undefined {
  return typeof claims?.exp === 'number' ? new Date(claims.exp * 1000) : undefined;
}

/** The token, if it is a JWT that has not expired. */
export function liveToken(token: string | undefined): string | undefined {
  const claims = tokenClaims(token);
  if (!claims) return undefined;
  const expiry = expiryOf(claims);
  return expiry && expiry <= new Date() ? undefined : token;
}

/** What scripts get: it says who is logged in and until when, and opens nothing. */
export const withoutSignature = (token: string): string => token.replace(/\.[^.]*$/, NO_SIGNATURE);

export const lacksSignature = (token: string): boolean => token.endsWith(NO_SIGNATURE);

/** A `Set-Cookie` value that keeps the token or, given none, ends the session. */
export function sessionCookie(token: string | undefined, secure: boolean): string {
  const expires = token ? expiryOf(tokenClaims(token)) : new Date(0);
  const options = { path: '/', httpOnly: true, sameSite: 'lax', secure, expires } as const;
  return serialize(TOKEN_COOKIE, token ?? '', options);
}

import { isRecord } from './guards';

export interface TokenClaims {
  sub?: string;
  fullname?: string | null;
  /** Seconds since 1970. */
  exp?: number;
}

/** What a JWT says. Only the backend can tell whether it is genuine. */
export function tokenClaims(token: string | null | undefined): TokenClaims | undefined {
  const payload = /^[\w-]+\.([\w-]+)\.[\w-]+$/.exec(token ?? '')?.[1];
  if (!payload) return undefined;
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const claims: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return isRecord(claims) ? claims : undefined;
  } catch {
    return undefined;
  }
}

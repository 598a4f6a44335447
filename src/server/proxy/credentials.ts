import type { Request } from 'express';
import { lacksSignature } from '../session';
import type { Visit } from '../visit';

export interface Credentials {
  authorization?: string;
  fromCookie: boolean;
}

/** A client's own header, else the cookie. Add-ons send the unsigned token, which means the cookie. */
export function credentialsOf(request: Request, visit: Visit): Credentials {
  const given = request.headers.authorization;
  if (given && !lacksSignature(given)) return { authorization: given, fromCookie: false };
  return {
    authorization: visit.token && `Bearer ${visit.token}`,
    fromCookie: Boolean(visit.token),
  };
}

/** Whether the browser says that one of the site's own pages sent the request. */
export function isFromOwnPage(request: Request, visit: Visit): boolean {
  const { origin, 'sec-fetch-site': site } = request.headers;
  if (site) return site === 'same-origin';
  return origin === visit.origin || origin === visit.baseUrl;
}

import { isRecord } from '../../document/guards';
import { isSafeUrl } from '../../document/urls';

export interface PageOutcome {
  status: number;
  /** Where the page has moved to. */
  redirect?: string;
  /** An error that is a fault of the code rather than an answer of the backend. */
  fault?: unknown;
}

/** Throw one from a route's loader to show the error page for a status. */
export class PageError extends Error {
  constructor(readonly status: number) {
    super(`The page's status is ${status}`);
  }
}

const UNAVAILABLE = [408, 502, 503, 504];

export function outcomeOf(error: unknown, loggedIn: boolean): PageOutcome {
  const { status, url } = isRecord(error) ? error : ({} as Record<string, unknown>);
  if (status === 301 && typeof url === 'string' && isSafeUrl(url))
    return { status, redirect: url || '/' };
  if (typeof status !== 'number' || status < 400) return { status: 500, fault: error };
  if (UNAVAILABLE.includes(status)) return { status: 503 };
  // Plone answers 401 to a known user too, but logging in again would not help them.
  return { status: status === 401 && loggedIn ? 403 : status };
}

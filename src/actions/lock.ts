import type { RequestAction } from '../registry/types/requests';
import { below } from './below';
import { LOCK_CONTENT, UNLOCK_CONTENT } from './types';

function lockAction(
  type: string,
  op: 'post' | 'del',
  urls: string | string[],
  data: object,
): RequestAction {
  const requests = [urls].flat().map((url) => ({ op, path: below(url, '@lock'), data }));
  return { type, mode: 'serial', request: Array.isArray(urls) ? requests : (requests[0] ?? []) };
}

export function lockContent(urls: string | string[]): RequestAction {
  return lockAction(LOCK_CONTENT, 'post', urls, {});
}

/** `force` also ends somebody else's lock. */
export function unlockContent(urls: string | string[], force = false): RequestAction {
  return lockAction(UNLOCK_CONTENT, 'del', urls, force ? { force } : {});
}

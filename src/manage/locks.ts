import { isRecord } from '../document/guards';
import { tokenClaims } from '../document/token';
import type { AppState } from '../registry/types/requests';

export interface LockInfo {
  locked?: boolean;
  stealable?: boolean;
  creator?: string;
  creator_name?: string;
  token?: string;
}

export function userIdOf(state: AppState): string {
  return tokenClaims(state.userSession.token)?.sub ?? '';
}

/** The lock, if it names a holder and that is another user. */
export function foreignLock(lock: unknown, user: string): LockInfo | undefined {
  return isRecord(lock) && lock.locked && lock.creator && lock.creator !== user ? lock : undefined;
}

export function holderName(lock: LockInfo): string {
  return lock.creator_name || lock.creator || '';
}

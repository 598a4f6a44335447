import { createHash } from 'node:crypto';
import type { Db } from '../../storage/tables';
import { now, secondsFromNow } from '../../storage/times';
import type { Counter } from './counters';
import { networkOf } from './networkOf';

const QUARTER_HOUR = 15 * 60;
const HOUR = 60 * 60;
const FAMILIAR_SECONDS = 90 * 24 * HOUR;

/** Who is asked for, whether or not they exist, and from where. */
export interface Attempt {
  login: string;
  clientAddress?: string;
}

// Hashed, because people type passwords into the name field.
function keyOf(...parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

function pairKey(kind: string, { login, clientAddress }: Attempt): string {
  return keyOf(kind, login, networkOf(clientAddress));
}

/** What strangers do elsewhere does not count against an address that the user has logged in from. */
export async function loginCounters(db: Db, attempt: Attempt): Promise<Counter[]> {
  const own = { key: pairKey('login', attempt), limit: 10, seconds: QUARTER_HOUR };
  const familiar = await db
    .selectFrom('throttle')
    .select('key')
    .where('key', '=', pairKey('familiar', attempt))
    .where('expires', '>', now())
    .executeTakeFirst();
  if (familiar) return [own];
  return [
    own,
    { key: keyOf('login as', attempt.login), limit: 30, seconds: QUARTER_HOUR },
    {
      key: keyOf('login from', networkOf(attempt.clientAddress)),
      limit: 50,
      seconds: QUARTER_HOUR,
    },
  ];
}

export async function markFamiliar(db: Db, attempt: Attempt): Promise<void> {
  const expires = secondsFromNow(FAMILIAR_SECONDS);
  await db
    .insertInto('throttle')
    .values({ key: pairKey('familiar', attempt), count: 0, expires })
    .onConflict((conflict) => conflict.column('key').doUpdateSet({ expires }))
    .execute();
}

/** For a user who has proved who they are by other means than their password. */
export async function letIn(db: Db, attempt: Attempt): Promise<void> {
  await db.deleteFrom('throttle').where('key', '=', pairKey('login', attempt)).execute();
  await markFamiliar(db, attempt);
}

export function resetRequestCounters({ login, clientAddress }: Attempt): Counter[] {
  return [
    { key: keyOf('reset for', login), limit: 3, seconds: HOUR },
    { key: keyOf('reset from', networkOf(clientAddress)), limit: 20, seconds: HOUR },
  ];
}

/** Not per account: a stranger could then keep a user from using a good token. */
export function resetTokenCounters({ clientAddress }: Attempt): Counter[] {
  return [{ key: keyOf('token from', networkOf(clientAddress)), limit: 20, seconds: QUARTER_HOUR }];
}

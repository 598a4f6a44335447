import { createHmac, randomBytes } from 'node:crypto';
import type { Site } from '../core/context';
import type { Db } from '../storage/tables';
import { verifyPassword } from './passwords';
import { countOrRefuse, refuseIfFull, uncount } from './throttle/counters';
import type { Counter } from './throttle/counters';
import { loginCounters, markFamiliar } from './throttle/rules';
import type { Attempt } from './throttle/rules';

const REMEMBERED_CHECKS = 1000;
const REMEMBERED_MS = 60 * 60 * 1000;

// Basic auth sends the password with every request, so matches and checks under way are shared.
// The key covers the stored hash: a changed password stops working at once, in every process.
const checks = new Map<string, Promise<boolean>>();
const checkKey = randomBytes(32);

export async function passwordHashOf(db: Db, id: string): Promise<string | undefined> {
  const row = await db
    .selectFrom('users')
    .select('password_hash')
    .where('id', '=', id)
    .executeTakeFirst();
  return row?.password_hash ?? undefined;
}

/** An attempt is counted before it is checked, so that many at once cannot outrun the limit. */
async function counted(
  { storage }: Site,
  attempt: Attempt,
  counters: Counter[],
  verify: () => Promise<boolean>,
): Promise<boolean> {
  await storage.write((db) => countOrRefuse(db, counters));
  if (!(await verify())) return false;
  await storage.write(async (db) => {
    await uncount(db, counters);
    await markFamiliar(db, attempt);
  });
  return true;
}

/**
 * The one place where a password is checked. Returns the stored hash that it matches, and throws a 429
 * after too many failures. It writes, so it cannot be called inside a transaction.
 */
export async function checkPassword(
  site: Site,
  attempt: Attempt,
  password: string,
): Promise<string | undefined> {
  const db = site.storage.reader;
  const counters = await loginCounters(db, attempt);
  const hash = await passwordHashOf(db, attempt.login);
  await refuseIfFull(db, counters);

  const period = Math.floor(Date.now() / REMEMBERED_MS);
  const key = createHmac('sha256', checkKey)
    .update(JSON.stringify([attempt.login, attempt.clientAddress, hash, password, period]))
    .digest('hex');
  const check =
    checks.get(key) ?? counted(site, attempt, counters, () => verifyPassword(password, hash));
  if (checks.size >= REMEMBERED_CHECKS) checks.clear();
  checks.set(key, check);
  let matches = false;
  try {
    matches = await check;
  } finally {
    if (!matches) checks.delete(key);
  }
  return matches ? hash : undefined;
}

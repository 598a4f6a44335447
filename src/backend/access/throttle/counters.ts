import { Refusal } from '../../http/Refusal';
import type { Db } from '../../storage/tables';
import { now, secondsFromNow } from '../../storage/times';

/** At most `limit` events, counted from the first for `seconds`. */
export interface Counter {
  key: string;
  limit: number;
  seconds: number;
}

/** A refusal is not counted, so asking again never lengthens the wait. */
export async function refuseIfFull(db: Db, counters: Counter[]): Promise<void> {
  const rows = await db
    .selectFrom('throttle')
    .selectAll()
    .where(
      'key',
      'in',
      counters.map(({ key }) => key),
    )
    .where('expires', '>', now())
    .execute();
  const ends = rows
    .filter((row) => counters.some(({ key, limit }) => key === row.key && row.count >= limit))
    .map(({ expires }) => Date.parse(expires));
  if (ends.length === 0) return;
  const seconds = Math.max(Math.ceil((Math.max(...ends) - Date.now()) / 1000), 1);
  const message = `There were too many attempts. Try again in ${Math.ceil(seconds / 60)} min.`;
  const refusal = new Refusal(429, 'TooManyRequests', message);
  refusal.reply.headers['retry-after'] = String(seconds);
  throw refusal;
}

export async function countOrRefuse(db: Db, counters: Counter[]): Promise<void> {
  await db.deleteFrom('throttle').where('expires', '<=', now()).execute();
  await refuseIfFull(db, counters);
  await db
    .insertInto('throttle')
    .values(
      counters.map(({ key, seconds }) => ({ key, count: 1, expires: secondsFromNow(seconds) })),
    )
    .onConflict((conflict) =>
      conflict.column('key').doUpdateSet((eb) => ({ count: eb('throttle.count', '+', 1) })),
    )
    .execute();
}

export async function uncount(db: Db, counters: Counter[]): Promise<void> {
  await db
    .updateTable('throttle')
    .set((eb) => ({ count: eb('count', '-', 1) }))
    .where(
      'key',
      'in',
      counters.map(({ key }) => key),
    )
    .where('count', '>', 0)
    .execute();
}

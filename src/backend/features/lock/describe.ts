import { isSiteAdmin } from '../../access/isSiteAdmin';
import { permissionsAt } from '../../access/visibility';
import type { Context } from '../../core/context';
import type { Json } from '../../core/Feature';
import { formatDate } from '../../schema/dates';
import type { Item } from '../../storage/tables';
import { lockOn } from './table';
import type { Lock } from './table';

export function mayBreak({ user }: Context, lock: Lock): boolean {
  return lock.stealable === 1 || lock.holder === user.id || isSiteAdmin(user);
}

/** Only editors learn who holds a lock, and only its holder gets the token. */
export async function describeLock(context: Context, item: Item): Promise<Json> {
  const { db, user, baseUrl } = context;
  const lock = await lockOn(db, item);
  if (!lock) return { locked: false, stealable: true };
  const state = { locked: true, stealable: mayBreak(context, lock) };
  if (!(await permissionsAt(context, item)).has('edit')) return state;
  const holder = await db
    .selectFrom('users')
    .select('fullname')
    .where('id', '=', lock.holder)
    .executeTakeFirst();
  return {
    ...state,
    name: 'plone.locking.stealable',
    creator: lock.holder,
    creator_name: holder?.fullname || lock.holder,
    creator_url: `${baseUrl}/author/${encodeURIComponent(lock.holder)}`,
    created: formatDate(lock.created),
    time: Date.parse(lock.created) / 1000,
    timeout: lock.timeout,
    token: lock.holder === user.id ? lock.token : undefined,
  };
}

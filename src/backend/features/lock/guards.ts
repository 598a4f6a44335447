import { isSameValue } from '../../../document/operations/isSameValue';
import type { Context, RequestContext } from '../../core/context';
import type { Save } from '../../core/Feature';
import { requestOf } from '../../core/requestOf';
import { forbidden } from '../../http/Refusal';
import type { Item } from '../../storage/tables';
import { now } from '../../storage/times';
import { atOrBelow } from '../../storage/tree';
import { lockOn } from './table';

const LOCKED = 'Resource is locked.';

/** For a `PATCH`. Even the holder needs the token, which keeps out the holder's other programs. */
export async function requireLockToken({ db, item, request }: RequestContext): Promise<void> {
  const lock = await lockOn(db, item);
  if (lock && lock.token !== request.headers['lock-token']) throw forbidden(LOCKED);
}

async function refuseLocksOfOthers(context: Context, item: Item, inside: boolean): Promise<void> {
  const request = requestOf(context)?.request;
  if (!request) return;
  const lock = await context.db
    .selectFrom('locks')
    .innerJoin('items', 'items.id', 'locks.item_id')
    .select('item_id')
    .where((eb) => (inside ? atOrBelow(item.path) : eb('item_id', '=', item.id)))
    .where('locks.expires', '>', now())
    .where('holder', '!=', context.user.id ?? '')
    .where('token', '!=', String(request.headers['lock-token'] ?? ''))
    .limit(1)
    .executeTakeFirst();
  if (lock) throw forbidden(LOCKED);
}

/** A lock does not hold up the workflow, which sets the dates. */
export async function guardSave(context: Context, { fields, previous }: Save): Promise<void> {
  if (!previous || !(await lockOn(context.db, previous.item))) return;
  const dates = { effective: null, expires: null };
  if (isSameValue({ ...fields, ...dates }, { ...previous.fields, ...dates })) return;
  await refuseLocksOfOthers(context, previous.item, false);
}

export function guardMove(context: Context, item: Item): Promise<void> {
  return refuseLocksOfOthers(context, item, false);
}

export async function guardDelete(context: Context, item: Item): Promise<void> {
  const { db } = context;
  await refuseLocksOfOthers(context, item, true);
  await db
    .deleteFrom('locks')
    .where('item_id', 'in', db.selectFrom('items').select('id').where(atOrBelow(item.path)))
    .execute();
}

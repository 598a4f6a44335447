import { randomUUID } from 'node:crypto';
import type { RequestContext } from '../../core/context';
import type { Endpoint, Feature } from '../../core/Feature';
import { badRequest } from '../../http/errors';
import { json } from '../../http/replies';
import { now, secondsFromNow } from '../../storage/times';
import { describeLock, mayBreak } from './describe';
import { guardDelete, guardMove, guardSave } from './guards';
import { createLocks, lockOn } from './table';
import type { Lock } from './table';

const DEFAULT_TIMEOUT = 600;
const MAX_TIMEOUT = 7 * 24 * 60 * 60;

type Change = (context: RequestContext, lock: Lock | undefined) => Promise<void>;

const take: Change = async ({ db, item, user, body }, lock) => {
  const asked = body.timeout ?? lock?.timeout ?? DEFAULT_TIMEOUT;
  const timeout = typeof asked === 'object' ? NaN : Number(asked);
  if (!Number.isInteger(timeout) || timeout < 1 || timeout > MAX_TIMEOUT) {
    throw badRequest(`timeout must be a whole number of seconds from 1 to ${MAX_TIMEOUT}.`);
  }
  if (lock && lock.holder !== user.id) return;
  const row: Lock = {
    item_id: item.id,
    holder: user.id ?? '',
    token: lock?.token ?? randomUUID(),
    stealable: (body.stealable ?? lock?.stealable ?? true) ? 1 : 0,
    timeout,
    created: lock?.created ?? now(),
    expires: secondsFromNow(timeout),
  };
  await db
    .insertInto('locks')
    .values(row)
    .onConflict((conflict) => conflict.column('item_id').doUpdateSet(row))
    .execute();
};

const refresh: Change = async (context, lock) => {
  if (lock) await take(context, lock);
};

const release: Change = async (context, lock) => {
  const { db, item, user, body } = context;
  if (lock && lock.holder !== user.id && !(body.force === true && mayBreak(context, lock))) return;
  await db.deleteFrom('locks').where('item_id', '=', item.id).execute();
};

/** As in Plone, the reply is the lock as it then is, whether or not the change was allowed. */
function changing(method: Endpoint['method'], change: Change): Endpoint {
  return {
    method,
    path: '@lock',
    permission: 'edit',
    async handle(context) {
      await change(context, await lockOn(context.db, context.item));
      return json(await describeLock(context, context.item));
    },
  };
}

export const lock: Feature = {
  name: 'lock',
  migrations: [createLocks],
  endpoints: [
    {
      method: 'GET',
      path: '@lock',
      permission: 'view',
      handle: async (context) => json(await describeLock(context, context.item)),
    },
    changing('POST', take),
    changing('PATCH', refresh),
    changing('DELETE', release),
  ],
  hooks: {
    beforeSave: guardSave,
    afterMove: guardMove,
    beforeDelete: guardDelete,
    async afterUserDelete({ db }, userId) {
      await db.deleteFrom('locks').where('holder', '=', userId).execute();
    },
    async onRead(context, item, fields) {
      fields.lock = await describeLock(context, item);
    },
  },
};

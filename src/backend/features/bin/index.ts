import { siteWide } from '../../access/siteWide';
import type { RequestContext } from '../../core/context';
import type { Feature } from '../../core/Feature';
import { noContent } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { now, secondsFromNow } from '../../storage/times';
import { addressedEntry } from './entries';
import { purge, purgeUntil } from './purge';
import { listBin, readEntry } from './read';
import { restore } from './restore';
import { createBin } from './table';

const HOUR = 60 * 60;
const RETENTION_SECONDS = 30 * 24 * HOUR;

async function purgeOne(context: RequestContext): Promise<BackendReply> {
  await purge(context.db, (await addressedEntry(context)).recycle_id);
  return noContent();
}

async function empty(context: RequestContext): Promise<BackendReply> {
  await purgeUntil(context, now());
  return noContent();
}

export const bin: Feature = {
  name: 'bin',
  migrations: [createBin],
  endpoints: siteWide([
    { method: 'GET', path: '@recyclebin', permission: 'authenticated', handle: listBin },
    { method: 'GET', path: '@recyclebin/:id', permission: 'authenticated', handle: readEntry },
    {
      method: 'POST',
      path: '@recyclebin/:id/restore',
      permission: 'authenticated',
      handle: restore,
    },
    { method: 'DELETE', path: '@recyclebin/:id', permission: 'manageSite', handle: purgeOne },
    {
      method: 'DELETE',
      path: '@recyclebin',
      permission: 'manageSite',
      transaction: false,
      handle: empty,
    },
  ]),
  hooks: {
    async afterUserDelete({ db }, userId) {
      await db
        .updateTable('bin')
        .set({ deleted_by: `${userId} (deleted)` })
        .where('deleted_by', '=', userId)
        .execute();
    },
  },
  jobs: [
    {
      name: 'retention',
      everySeconds: HOUR,
      run: (context) => purgeUntil(context, secondsFromNow(-RETENTION_SECONDS), context.signal),
    },
  ],
};

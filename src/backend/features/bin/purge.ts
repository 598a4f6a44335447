import { BIN } from '../../content/binned';
import { inTransaction } from '../../core/context';
import type { Context } from '../../core/context';
import { dropUnusedFiles } from '../../storage/files';
import type { Db } from '../../storage/tables';
import { atOrBelow } from '../../storage/tree';

const BATCH_SIZE = 500;

/** Deletes for good. In falling order of path, each item goes before its folder. */
export async function purge(db: Db, recycleId: string): Promise<void> {
  const next = db
    .selectFrom('items')
    .select('id')
    .where(atOrBelow(BIN + recycleId))
    .orderBy('path', 'desc')
    .limit(BATCH_SIZE);
  for (let rows = await next.execute(); rows.length > 0; rows = await next.execute()) {
    const ids = rows.map(({ id }) => id);
    const uses = await db
      .selectFrom('file_uses')
      .select('file_id')
      .distinct()
      .where('item_id', 'in', ids)
      .execute();
    await db.deleteFrom('items').where('id', 'in', ids).execute();
    await dropUnusedFiles(
      db,
      uses.map((use) => use.file_id),
    );
  }
}

/** One transaction for each entry, so that other writes get their turn. */
export async function purgeUntil(
  context: Context,
  time: string,
  signal?: AbortSignal,
): Promise<void> {
  for (let more = true; more && !signal?.aborted;) {
    more = await inTransaction(context, async ({ db }) => {
      const entry = await db
        .selectFrom('bin')
        .select('recycle_id')
        .where('deleted', '<=', time)
        .limit(1)
        .executeTakeFirst();
      if (entry) await purge(db, entry.recycle_id);
      return entry !== undefined;
    });
  }
}

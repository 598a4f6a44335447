import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Context } from '../core/context';
import { HttpError } from '../http/errors';
import type { Item } from '../storage/tables';
import { now } from '../storage/times';
import { atOrBelow } from '../storage/tree';
import { BIN } from './binned';

/** Moves an item to the bin, with all that is inside it. */
export async function deleteItem(context: Context, item: Item): Promise<void> {
  const { db, site, user } = context;
  if (item.parent_id === null)
    throw new HttpError(403, 'Forbidden', 'The site root cannot be deleted.');
  for (const hooks of site.hooks) await hooks.beforeDelete?.(context, item);

  const recycle_id = randomUUID();
  await db
    .updateTable('items')
    .set({
      path: sql`${BIN + recycle_id} || substr(path, length(${item.path}) + 1)`,
      audience: sql`${BIN} || audience`,
    })
    .where(atOrBelow(item.path))
    .execute();
  await db.updateTable('items').set({ parent_id: null }).where('id', '=', item.id).execute();
  await db
    .insertInto('bin')
    .values({
      recycle_id,
      item_id: item.id,
      old_parent_id: item.parent_id,
      old_path: item.path,
      deleted_by: user.id ?? '',
      deleted: now(),
    })
    .execute();
}

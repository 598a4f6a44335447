import type { Context } from '../core/context';
import { HttpError } from '../http/errors';
import { dropUnusedFiles } from '../storage/files';
import type { Item } from '../storage/tables';
import { atOrBelow } from '../storage/tree';

/** Deletes an item with all that is inside it. */
export async function deleteItem(context: Context, item: Item): Promise<void> {
  const { db, site } = context;
  if (item.parent_id === null)
    throw new HttpError(403, 'Forbidden', 'The site root cannot be deleted.');
  for (const hooks of site.hooks) await hooks.beforeDelete?.(context, item);

  const uses = await db
    .selectFrom('items')
    .innerJoin('file_uses', 'item_id', 'items.id')
    .select('file_id')
    .where(atOrBelow(item.path))
    .execute();
  await db.deleteFrom('items').where(atOrBelow(item.path)).execute();
  await dropUnusedFiles(
    db,
    uses.map((use) => use.file_id),
  );
}

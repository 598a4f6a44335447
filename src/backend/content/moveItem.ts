import { passAudienceDown } from '../access/audience';
import type { Context } from '../core/context';
import { badRequest } from '../http/errors';
import type { Item } from '../storage/tables';
import { changePath, nextPosition } from '../storage/tree';
import { checkName } from './names';
import { checkSubtreeFits } from './placement';

/**
 * Puts an item and all inside it at the end of another folder, or renames it in its own, with a
 * number of statements that does not grow with the subtree. The caller checks permissions.
 */
export async function moveItem(
  context: Context,
  item: Item,
  newParent: Item,
  name = item.name,
): Promise<Item> {
  const { db, site } = context;
  const path = `${newParent.path}/${name}`;
  if (path === item.path) return item;
  if (`${newParent.path}/`.startsWith(`${item.path}/`)) {
    throw badRequest('An item cannot be moved into itself.');
  }
  const staysInFolder = newParent.id === item.parent_id;
  if (!staysInFolder) await checkSubtreeFits(context, item, newParent);
  await checkName(db, newParent.path, name);

  const position = staysInFolder ? item.position : await nextPosition(db, newParent);
  const audience = item.review_state === null ? newParent.audience : item.audience;
  await changePath(db, item, path);
  const moved = await db
    .updateTable('items')
    .set({ name, parent_id: newParent.id, position, audience, modified: new Date().toISOString() })
    .where('id', '=', item.id)
    .returningAll()
    .executeTakeFirstOrThrow();
  if (audience !== item.audience) await passAudienceDown(db, moved, audience);
  for (const hooks of site.hooks) await hooks.afterMove?.(context, moved, item.path);
  return moved;
}

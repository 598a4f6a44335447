import { permissionsAt, visibleItems } from '../access/visibility';
import type { Context } from '../core/context';
import { typeOf } from '../schema/ContentType';
import type { Item } from '../storage/tables';
import { below, nextPosition } from '../storage/tree';
import { insertItem } from './createItem';
import { checkName } from './names';
import { checkSubtreeFits } from './placement';
import { loadFields } from './storedFields';

type Folder = Pick<Item, 'id' | 'path' | 'depth' | 'audience'>;

async function copyOne(context: Context, source: Item, parent: Folder): Promise<Item> {
  const { name, position } = source;
  const type = typeOf(context.site.types, source);
  const fields = await loadFields(context, source);
  // The user will own the copy, and could read there what the original withholds.
  if (!(await permissionsAt(context, source)).has('edit')) {
    for (const withheld of type.editorsOnly ?? []) delete fields[withheld];
    const shown = { blocks: fields.blocks, blocks_layout: fields.blocks_layout };
    for (const hooks of context.site.hooks) await hooks.onRead?.(context, source, shown);
    if (fields.blocks) fields.blocks = shown.blocks;
  }
  const copy = await insertItem(
    context,
    { type, path: `${parent.path}/${name}`, fields },
    { name, position, parent_id: parent.id, depth: parent.depth + 1, audience: parent.audience },
  );
  // What was closed to the readers of its folder does not open up by being copied.
  if (!source.inherits_roles) {
    await context.db
      .updateTable('items')
      .set({ inherits_roles: 0 })
      .where('id', '=', copy.id)
      .execute();
  }
  for (const hooks of context.site.hooks) await hooks.afterCopy?.(context, copy, source);
  return copy;
}

/**
 * Copies an item with all inside it that the user may view. Each copy is saved like a new item, so
 * every hook sees it. Files are shared, not duplicated. The caller checks permissions.
 */
export async function copyItem(
  context: Context,
  item: Item,
  parent: Item,
  name: string,
): Promise<Item> {
  const { db } = context;
  await checkSubtreeFits(context, item, parent);
  await checkName(db, parent.path, name);
  // Listed before anything is written, since a folder may be copied into itself.
  const inside = await visibleItems(context)
    .select('id')
    .where(below(item.path))
    .orderBy('path')
    .execute();

  const top = await copyOne(
    context,
    { ...item, name, position: await nextPosition(db, parent) },
    parent,
  );
  const copies = new Map<number | null, Folder>([[item.id, top]]);
  for (const { id } of inside) {
    const source = await db
      .selectFrom('items')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    const folder = copies.get(source.parent_id);
    if (!folder) continue;
    const { id: copyId, path, depth, audience } = await copyOne(context, source, folder);
    copies.set(id, { id: copyId, path, depth, audience });
  }
  return top;
}

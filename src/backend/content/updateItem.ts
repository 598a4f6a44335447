import { parentPath } from '../../document/urls';
import { catalogColumns } from '../catalog/indexItem';
import type { Context } from '../core/context';
import type { Json, Save } from '../core/Feature';
import { applyInput } from '../schema/applyInput';
import { typeOf } from '../schema/ContentType';
import type { Item } from '../storage/tables';
import { changePath } from '../storage/tree';
import { chosenLayout } from './layout';
import { checkName } from './names';
import { loadFields, saveFields } from './storedFields';

/** Changes the fields that `input` names. A new `id` renames the item. */
export async function updateItem(context: Context, item: Item, input: Json): Promise<Item> {
  const { db, site } = context;
  const type = typeOf(site.types, item);
  const stored = await loadFields(context, item);
  // Hooks change `fields` in place, and `previous` must not change with them.
  const { id, ...fields } = await applyInput(context, type, structuredClone(stored), input);
  Object.assign(fields, chosenLayout(input));

  const name = typeof id === 'string' ? id : item.name;
  const renamed = name !== item.name;
  if (renamed) await checkName(db, parentPath(item.path), name);
  const path = renamed ? `${parentPath(item.path)}/${name}` : item.path;

  const save: Save = { type, path, fields, previous: { item, fields: stored } };
  const saved = await saveFields(context, save, async () => {
    if (renamed) await changePath(db, item, path);
    return db
      .updateTable('items')
      .set({
        ...catalogColumns(type, save.fields),
        name,
        modified: new Date().toISOString(),
        revision: item.revision + 1,
      })
      .where('id', '=', item.id)
      .returningAll()
      .executeTakeFirstOrThrow();
  });
  if (renamed) for (const hooks of site.hooks) await hooks.afterMove?.(context, saved, item.path);
  return saved;
}

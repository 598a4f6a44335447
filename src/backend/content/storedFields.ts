import { indexItem } from '../catalog/indexItem';
import type { Context } from '../core/context';
import type { Save } from '../core/Feature';
import { LIMITS } from '../core/limits';
import { notFound, tooLarge } from '../http/errors';
import { filesOf } from '../media/StoredFile';
import type { Fields } from '../schema/ContentType';
import { withoutCopies } from '../schema/links/copies';
import { setFileUses } from '../storage/files';
import type { Item } from '../storage/tables';
import { checkAdminFields } from './adminFields';

/** A fresh copy, which the caller may change. */
export async function loadFields({ db, baseUrl }: Context, item: Item): Promise<Fields> {
  const { data } = await db
    .selectFrom('item_fields')
    .select('data')
    .where('item_id', '=', item.id)
    .executeTakeFirstOrThrow(() => notFound(baseUrl + item.path));
  return JSON.parse(data) as Fields;
}

/** The way of every write: hooks, the item's row (by `writeRow`), its fields, files and indexes, hooks. */
export async function saveFields(
  context: Context,
  save: Save,
  writeRow: () => Promise<Item>,
): Promise<Item> {
  const { db, site } = context;
  for (const hooks of site.hooks) await hooks.beforeSave?.(context, save);
  checkAdminFields(context, save);

  const data = JSON.stringify(save.fields);
  if (Buffer.byteLength(data) > LIMITS.fieldsBytes)
    throw tooLarge('An item, without its files,', LIMITS.fieldsBytes);
  const item = await writeRow();
  await db
    .insertInto('item_fields')
    .values({ item_id: item.id, data })
    .onConflict((conflict) =>
      conflict.column('item_id').doUpdateSet((eb) => ({ data: eb.ref('excluded.data') })),
    )
    .execute();
  const fileIds = [...filesOf(save.type, save.fields).values()].map((file) => file.fileId);
  await setFileUses(db, item.id, 'fields', fileIds);
  await indexItem(context, item, withoutCopies(save.type, save.fields));

  for (const hooks of site.hooks) await hooks.afterSave?.(context, item, save);
  return item;
}

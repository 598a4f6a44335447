import { catalogColumns } from '../../catalog/indexItem';
import { loadFields, saveFields } from '../../content/storedFields';
import type { RequestContext } from '../../core/context';
import type { Save } from '../../core/Feature';
import { badRequest } from '../../http/errors';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { typeOf } from '../../schema/ContentType';
import { now } from '../../storage/times';
import { refuseIfOutdated } from './revisions';
import { fieldsAt } from './versions';

/** Saves an old version as the newest. The dates stay, so that a revert neither shows nor hides the item. */
export async function revert(context: RequestContext): Promise<BackendReply> {
  const { db, site, item, body } = context;
  if (typeof body.version !== 'number' && typeof body.version !== 'string') {
    throw badRequest('version must be the number of a version.');
  }
  refuseIfOutdated(context);
  const type = typeOf(site.types, item);
  const current = await loadFields(context, item);
  const fields = {
    ...(await fieldsAt(context, body.version)),
    effective: current.effective,
    expires: current.expires,
  };
  const save: Save = { type, path: item.path, fields, previous: { item, fields: current } };
  const noted: RequestContext = {
    ...context,
    body: { changeNote: `Reverted to revision ${body.version}` },
  };
  const saved = await saveFields(noted, save, () =>
    db
      .updateTable('items')
      .set({ ...catalogColumns(type, save.fields), modified: now(), revision: item.revision + 1 })
      .where('id', '=', item.id)
      .returningAll()
      .executeTakeFirstOrThrow(),
  );
  return json({
    message: `${saved.title || saved.name} has been reverted to revision ${body.version}.`,
  });
}

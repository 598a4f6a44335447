import { permissionsAt } from '../../access/visibility';
import { createItem } from '../../content/createItem';
import { updateItem } from '../../content/updateItem';
import type { RequestContext } from '../../core/context';
import { notFound, unauthorized } from '../../http/errors';
import { ReceivedFile } from '../../media/ReceivedFile';
import type { Item } from '../../storage/tables';
import { removeUpload } from './table';
import type { Upload } from './table';

/** Gives the file to its item. Time has passed, so the item and the user's rights are read again. */
export async function finishUpload(context: RequestContext, upload: Upload): Promise<Item> {
  const { db, baseUrl, request } = context;
  const { id, type, field, filename, content_type, size } = upload;
  const item = await db
    .selectFrom('items')
    .selectAll()
    .where('uid', '=', upload.item_uid)
    .executeTakeFirstOrThrow(() => notFound(baseUrl + request.url));
  if (!(await permissionsAt(context, item)).has(type ? 'add' : 'edit')) throw unauthorized();

  const input = { [field]: new ReceivedFile(id, size, filename, content_type) };
  const saved = type
    ? await createItem(context, item, { '@type': type, ...input })
    : await updateItem(context, item, input);
  await removeUpload(db, id);
  return saved;
}

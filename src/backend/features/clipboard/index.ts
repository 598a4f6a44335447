import { permissionsAt, visibleItems } from '../../access/visibility';
import { copyItem } from '../../content/copyItem';
import { moveItem } from '../../content/moveItem';
import { nameForPasting } from '../../content/names';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { badRequest, HttpError } from '../../http/errors';
import { json } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import type { Item } from '../../storage/tables';
import { atOrBelow } from '../../storage/tree';
import { findSources } from './sources';

/** Other writes wait while a copy is made, so its size is limited. */
async function checkCopySize(context: RequestContext, sources: Item[]): Promise<void> {
  let room = LIMITS.copiedItems;
  for (const { path } of sources) {
    const items = visibleItems(context).select('id').where(atOrBelow(path));
    room -= (await items.limit(room + 1).execute()).length;
    if (room < 0) throw badRequest(`At most ${LIMITS.copiedItems} items may be copied at once.`);
  }
}

async function copy(context: RequestContext): Promise<BackendReply> {
  const { db, item: folder } = context;
  const sources = await findSources(context);
  await checkCopySize(context, sources);
  const results: Json[] = [];
  for (const source of sources) {
    const made = await copyItem(
      context,
      source,
      folder,
      await nameForPasting(db, folder, source.name),
    );
    results.push({ source: urlOf(context, source), target: urlOf(context, made) });
  }
  return json(results);
}

async function move(context: RequestContext): Promise<BackendReply> {
  const { db, item: folder } = context;
  const sources = await findSources(context);
  for (const source of sources) {
    if (!(await permissionsAt(context, source)).has('delete')) {
      throw new HttpError(403, 'Forbidden', `You may not move ${urlOf(context, source)}.`);
    }
  }
  const results: Json[] = [];
  for (const source of sources) {
    // An earlier source may have taken this one along.
    const item = await db
      .selectFrom('items')
      .selectAll()
      .where('id', '=', source.id)
      .executeTakeFirstOrThrow();
    const name =
      item.parent_id === folder.id ? item.name : await nameForPasting(db, folder, item.name);
    const moved = await moveItem(context, item, folder, name);
    results.push({ source: urlOf(context, source), target: urlOf(context, moved) });
  }
  return json(results);
}

export const clipboard: Feature = {
  name: 'clipboard',
  endpoints: [
    { method: 'POST', path: '@copy', permission: 'add', handle: copy },
    { method: 'POST', path: '@move', permission: 'add', handle: move },
  ],
};

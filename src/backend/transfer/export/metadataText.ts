import type { Context } from '../../core/context';
import type { Item } from '../../storage/tables';
import { listText, objectText, valueText } from '../format/writeJson';
import { inPages } from '../inPages';
import { blobsOf } from './itemParts';
import { exportedUid, liveItems } from './liveItems';

async function sharingOf({ db }: Context, item: Item): Promise<object> {
  const rows = await db
    .selectFrom('local_roles')
    .select(['principal', 'role'])
    .where('item_id', '=', item.id)
    .orderBy('principal')
    .orderBy('role')
    .execute();
  const roles = new Map<string, string[]>();
  for (const { principal, role } of rows)
    roles.set(principal, [...(roles.get(principal) ?? []), role]);
  return { local_roles: Object.fromEntries(roles), ...(!item.inherits_roles && { block: 1 }) };
}

export function metadataText(context: Context): AsyncGenerator<string> {
  async function* each<Value>(pick: (item: Item) => Promise<Value[]>): AsyncGenerator<Value> {
    for await (const item of inPages(liveItems(context.db).selectAll(), 'path'))
      yield* await pick(item);
  }
  type Pair = [string, string[]];
  const blobs = each(async (item) => (await blobsOf(context, item)).map(([, path]) => path));
  const files = each(async (item) => [`${exportedUid(item)}/data.json`]);
  const roles = each<Pair>(async (item) => [
    [exportedUid(item), [JSON.stringify(await sharingOf(context, item))]],
  ]);
  const order = each<Pair>(async (item) => {
    if (item.parent_id === null) return [];
    return [[item.uid, valueText(item.position)]];
  });
  return objectText([
    ['__version__', valueText('1.0.0')],
    ['_blob_files_', listText(blobs)],
    ['_data_files_', listText(files)],
    ['default_page', valueText({})],
    ['local_permissions', valueText({})],
    ['local_roles', objectText(roles)],
    ['ordering', objectText(order)],
    ['relations', valueText([])],
  ]);
}

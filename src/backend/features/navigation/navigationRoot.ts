import { visibleItems } from '../../access/visibility';
import type { RequestContext } from '../../core/context';
import type { Item } from '../../storage/tables';
import { pathsDownTo } from '../../storage/tree';

/** Where menus and breadcrumbs start: the nearest item of a type that says so, else the site root. */
export async function navigationRoot(context: RequestContext): Promise<Item> {
  const { db, site, item } = context;
  const types = [...site.types.values()].flatMap((type) => (type.navigationRoot ? type.id : []));
  const nearest =
    types.length > 0 &&
    (await visibleItems(context)
      .selectAll()
      .where('path', 'in', ['', ...pathsDownTo(item.path)])
      .where('type', 'in', types)
      .orderBy('depth', 'desc')
      .executeTakeFirst());
  return (
    nearest || db.selectFrom('items').selectAll().where('path', '=', '').executeTakeFirstOrThrow()
  );
}

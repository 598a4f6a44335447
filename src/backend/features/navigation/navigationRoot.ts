import type { RequestContext } from '../../core/context';
import type { Item } from '../../storage/tables';

/** Where menus and breadcrumbs start. */
export function navigationRoot({ db }: RequestContext): Promise<Item> {
  return db.selectFrom('items').selectAll().where('path', '=', '').executeTakeFirstOrThrow();
}

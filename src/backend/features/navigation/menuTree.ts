import { listedItems } from '../../access/visibility';
import type { RequestContext } from '../../core/context';
import { LIMITS } from '../../core/limits';
import { menuTypes } from '../../settings/menuTypes';
import type { SiteSettings } from '../../settings/siteSettings';
import { inBatches } from '../../storage/batches';
import type { Item } from '../../storage/tables';
import { pathsDownTo } from '../../storage/tree';

export interface MenuNode {
  item: Item;
  children: MenuNode[];
}

/** Read level by level, so that the cost follows the size of the menu and not that of the site. */
export async function menuTree(
  context: RequestContext,
  settings: SiteSettings,
  root: Item,
  depth: number,
): Promise<MenuNode[]> {
  const types = menuTypes(context.site, settings);
  if (types.length === 0) return [];
  const entered = settings.show_excluded_items ? pathsDownTo(context.item.path) : [];
  const shown = listedItems(context)
    .selectAll()
    .where((eb) =>
      eb.or([eb('exclude_from_nav', '=', 0), ...entered.map((path) => eb('path', '=', path))]),
    )
    .where('type', 'in', types)
    .orderBy('parent_id')
    .orderBy('position');

  const top: MenuNode[] = [];
  let lists = new Map<number | null, MenuNode[]>([[root.id, top]]);
  for (let level = 0, room = LIMITS.menuItems; level < depth && room > 0; level++) {
    const next: typeof lists = new Map();
    for (const parents of inBatches(lists.keys())) {
      for (const item of await shown.where('parent_id', 'in', parents).limit(room).execute()) {
        const children: MenuNode[] = [];
        next.set(item.id, children);
        lists.get(item.parent_id)?.push({ item, children });
        room--;
      }
    }
    lists = next;
  }
  return top;
}

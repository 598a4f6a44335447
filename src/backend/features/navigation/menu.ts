import type { NavigationItem } from '../../../registry/types/content';
import { listedItems } from '../../access/visibility';
import { metadataOf } from '../../catalog/indexItem';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { integerParam } from '../../http/query';
import { inBatches } from '../../storage/batches';
import type { Item } from '../../storage/tables';
import { navigationRoot } from './navigationRoot';

export function menuTitle(item: Item): string {
  return (metadataOf(item).nav_title as string | undefined) ?? item.title;
}

export async function readMenu(context: RequestContext): Promise<Json> {
  const depth = integerParam(context.query, 'expand.navigation.depth', 0, LIMITS.treeDepth) ?? 1;
  const root = await navigationRoot(context);
  const types = [...context.site.types.values()].flatMap((type) =>
    type.inNavigation ? type.id : [],
  );
  const shown = listedItems(context)
    .selectAll()
    .where('exclude_from_nav', '=', 0)
    .where('type', 'in', types)
    .orderBy('position');

  const top: NavigationItem[] = [
    { '@id': urlOf(context, root), title: 'Home', description: '', review_state: null, items: [] },
  ];
  // Level by level, so that the cost follows the size of the menu and not that of the site.
  let lists = new Map<number | null, NavigationItem[]>([[root.id, top]]);
  for (let level = 0; level < depth; level++) {
    const next: typeof lists = new Map();
    for (const parents of inBatches(lists.keys())) {
      for (const item of await shown.where('parent_id', 'in', parents).execute()) {
        const { description, review_state } = item;
        const items: NavigationItem[] = [];
        next.set(item.id, items);
        lists.get(item.parent_id)?.push({
          '@id': urlOf(context, item),
          title: menuTitle(item),
          description,
          review_state,
          items,
        });
      }
    }
    lists = next;
  }
  return { '@id': `${urlOf(context, context.item)}/@navigation`, items: top };
}

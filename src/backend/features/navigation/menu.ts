import { metadataOf } from '../../catalog/indexItem';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { integerParam } from '../../http/query';
import { typeOf } from '../../schema/ContentType';
import { siteSettings } from '../../settings/siteSettings';
import type { Item } from '../../storage/tables';
import { menuTree } from './menuTree';
import type { MenuNode } from './menuTree';
import { navigationRoot } from './navigationRoot';

export function menuTitle(item: Item): string {
  return (metadataOf(item).nav_title as string | undefined) ?? item.title;
}

export async function readMenu(context: RequestContext): Promise<Json> {
  const depth = integerParam(context.query, 'expand.navigation.depth', 0, LIMITS.treeDepth) ?? 1;
  const root = await navigationRoot(context);
  const settings = await siteSettings(context.db);
  const tree = settings.generate_tabs ? await menuTree(context, settings, root, depth) : [];
  const tabs = tree.filter(
    ({ item }) => settings.nonfolderish_tabs || typeOf(context.site.types, item).folderish,
  );
  const entryOf = ({ item, children }: MenuNode): Json => ({
    '@id': urlOf(context, item),
    title: menuTitle(item),
    description: item.description,
    review_state: item.review_state,
    use_view_action_in_listings: false,
    items: children.map(entryOf),
  });
  const home = {
    ...entryOf({ item: root, children: [] }),
    title: 'Home',
    description: '',
    review_state: null,
  };
  return {
    '@id': `${urlOf(context, context.item)}/@navigation`,
    items: [home, ...tabs.map(entryOf)],
  };
}

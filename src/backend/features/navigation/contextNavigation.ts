import { parentPath } from '../../../document/urls';
import { visibleItems } from '../../access/visibility';
import { metadataOf } from '../../catalog/indexItem';
import { findReferenced } from '../../content/findReferenced';
import { slugify } from '../../content/names';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { LIMITS } from '../../core/limits';
import { integerParam, isTrue } from '../../http/query';
import { typeOf } from '../../schema/ContentType';
import { siteSettings } from '../../settings/siteSettings';
import type { Item } from '../../storage/tables';
import { pathsDownTo } from '../../storage/tree';
import { menuTitle } from './menu';
import { menuTree } from './menuTree';
import type { MenuNode } from './menuTree';
import { navigationRoot } from './navigationRoot';

const PREFIX = 'expand.contextnavigation.';

function option({ query }: RequestContext, name: string): string {
  return query.get(PREFIX + name) ?? '';
}

function level({ query }: RequestContext, name: string): number | undefined {
  return integerParam(query, PREFIX + name, 0, LIMITS.treeDepth);
}

function isWithin(item: Item, folder: Item): boolean {
  return `${item.path}/`.startsWith(`${folder.path}/`);
}

async function topPath(context: RequestContext, navroot: Item): Promise<string | undefined> {
  const { item, site } = context;
  if (isTrue(option(context, 'currentFolderOnly'))) {
    return typeOf(site.types, item).folderish ? item.path : parentPath(item.path);
  }
  const chosen = option(context, 'root_path');
  const base =
    (await findReferenced(context, chosen && `/${chosen.replace(/^\//, '')}`)) ?? navroot;
  const skipped = level(context, 'topLevel') ?? 1;
  if (skipped === 0) return base.path;
  return isWithin(item, base) ? pathsDownTo(item.path)[base.depth + skipped - 1] : undefined;
}

function entryOf(context: RequestContext, { item, children }: MenuNode): Json {
  const url = urlOf(context, item);
  const hasThumb = 'image' in metadataOf(item).images && !isTrue(option(context, 'no_thumbs'));
  const scale = encodeURIComponent(option(context, 'thumb_scale') || 'icon');
  return {
    '@id': url,
    href: url,
    title: menuTitle(item),
    description: item.description,
    icon: '',
    thumb: hasThumb ? `${url}/@@images/image/${scale}` : '',
    is_current: item.id === context.item.id,
    is_folderish: typeOf(context.site.types, item).folderish,
    is_in_path: isWithin(context.item, item),
    normalized_id: slugify(item.name),
    review_state: item.review_state ?? '',
    type: slugify(item.type),
    items: children.map((child) => entryOf(context, child)),
  };
}

/** The tree of the section that the item is in. */
export async function readContextNavigation(context: RequestContext): Promise<Json> {
  const navroot = await navigationRoot(context);
  const path = await topPath(context, navroot);
  const top =
    path === undefined
      ? undefined
      : await visibleItems(context).selectAll().where('path', '=', path).executeTakeFirst();
  const depth = level(context, 'bottomLevel') || LIMITS.treeDepth;
  const tree = top ? await menuTree(context, await siteSettings(context.db), top, depth) : [];
  const available = tree.length > 0;
  if (top && available && isTrue(option(context, 'includeTop')))
    tree.unshift({ item: top, children: [] });

  const name = option(context, 'name');
  const isChosen = option(context, 'root_path') || isTrue(option(context, 'currentFolderOnly'));
  return {
    '@id': `${urlOf(context, context.item)}/@contextnavigation`,
    available,
    has_custom_name: !!name,
    title: name || 'Navigation',
    url: top && isChosen ? urlOf(context, top) : `${urlOf(context, navroot)}/sitemap`,
    items: tree.map((node) => entryOf(context, node)),
  };
}

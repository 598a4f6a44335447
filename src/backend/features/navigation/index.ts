import { visibleItems } from '../../access/visibility';
import { readItem } from '../../content/readItem';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { pathsDownTo } from '../../storage/tree';
import { readContextNavigation } from './contextNavigation';
import { menuTitle, readMenu } from './menu';
import { navigationRoot } from './navigationRoot';

async function readBreadcrumbs(context: RequestContext): Promise<Json> {
  const root = await navigationRoot(context);
  const paths = pathsDownTo(context.item.path).slice(root.depth);
  const trail =
    paths.length > 0
      ? await visibleItems(context)
          .selectAll()
          .where('path', 'in', paths)
          .orderBy('depth')
          .execute()
      : [];
  return {
    '@id': `${urlOf(context, context.item)}/@breadcrumbs`,
    items: trail.map((item) => ({ '@id': urlOf(context, item), title: menuTitle(item) })),
    root: urlOf(context, root),
  };
}

async function readNavroot(context: RequestContext): Promise<Json> {
  const navroot = await readItem(context, await navigationRoot(context));
  return { '@id': `${urlOf(context, context.item)}/@navroot`, navroot };
}

export const navigation: Feature = {
  name: 'navigation',
  components: [
    { name: 'breadcrumbs', permission: 'view', read: readBreadcrumbs },
    { name: 'contextnavigation', permission: 'view', read: readContextNavigation },
    { name: 'navigation', permission: 'view', read: readMenu },
    { name: 'navroot', permission: 'view', read: readNavroot },
  ],
};

import { listedItems } from '../../access/visibility';
import { listItems } from '../../content/listItems';
import { readItem } from '../../content/readItem';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { isTrue, listParam } from '../../http/query';

async function componentsOf(context: RequestContext): Promise<Json> {
  const asked = listParam(context.query, 'expand').flatMap((names) => names.split(','));
  const components: Json = {};
  for (const { name, permission, read } of context.site.components) {
    const expand = asked.includes(name) && context.permissions.has(permission);
    components[name] = expand
      ? await read(context)
      : { '@id': `${urlOf(context, context.item)}/@${name}` };
  }
  return components;
}

/** The addressed item with its components and a batch of its children. */
export async function represent(context: RequestContext): Promise<Json> {
  const { item, query } = context;
  const data = await readItem(context, item);
  const children = listedItems(context).where('parent_id', '=', item.id).orderBy('position');
  const withChildren = data.is_folderish && isTrue(query.get('include_items') ?? 'true');
  return {
    '@components': await componentsOf(context),
    ...data,
    ...(withChildren ? await listItems(context, children) : {}),
  };
}

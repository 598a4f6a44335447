import { listedItems, visibleItems } from '../access/visibility';
import { summarize } from '../catalog/summary';
import { urlOf } from '../core/context';
import type { Context } from '../core/context';
import type { Json } from '../core/Feature';
import { propertiesOf, typeOf } from '../schema/ContentType';
import type { Fields } from '../schema/ContentType';
import { formatDate } from '../schema/dates';
import { formatValue } from '../schema/fieldValues';
import type { Item } from '../storage/tables';
import { showRelations } from './showRelations';
import { loadFields } from './storedFields';

async function parentOf(context: Context, item: Item): Promise<Json> {
  if (item.parent_id === null) return {};
  const parent = await visibleItems(context)
    .selectAll()
    .where('id', '=', item.parent_id)
    .executeTakeFirst();
  return parent ? summarize(context, parent) : {};
}

async function siblingOf(context: Context, item: Item, side: '<' | '>'): Promise<Json> {
  if (item.parent_id === null) return {};
  const sibling = await listedItems(context)
    .selectAll()
    .where('parent_id', '=', item.parent_id)
    .where('position', side, item.position)
    .orderBy('position', side === '<' ? 'desc' : 'asc')
    .limit(1)
    .executeTakeFirst();
  return sibling ? summarize(context, sibling) : {};
}

/** The way of every read: an item that the user may view, without its children and components. */
export async function readItem(context: Context, item: Item, version?: Fields): Promise<Json> {
  const type = typeOf(context.site.types, item);
  const url = urlOf(context, item);
  const stored = version ?? (await loadFields(context, item));
  const fields: Json = {};
  for (const [name, field] of Object.entries(propertiesOf(type))) {
    fields[name] = formatValue(url, name, field, stored[name]);
  }
  await showRelations(context, type, fields);
  for (const hooks of context.site.hooks) await hooks.onRead?.(context, item, fields);

  return {
    '@id': url,
    '@type': item.type,
    UID: item.uid,
    ...fields,
    id: item.name,
    title: item.title,
    description: item.description,
    language: fields.language ?? '',
    type_title: type.title,
    layout: stored.layout ?? type.layout,
    is_folderish: type.folderish,
    review_state: item.review_state,
    created: formatDate(item.created),
    modified: formatDate(item.modified),
    parent: await parentOf(context, item),
    previous_item: await siblingOf(context, item, '<'),
    next_item: await siblingOf(context, item, '>'),
  };
}

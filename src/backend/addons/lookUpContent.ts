import { stripBase } from '../../document/urls';
import { visibleItems } from '../access/visibility';
import { searchWords } from '../catalog/words';
import type { Context } from '../core/context';
import { LIMITS } from '../core/limits';
import { badRequest } from '../http/errors';
import type { Item } from '../storage/tables';
import { atOrBelow } from '../storage/tree';
import { contentItem } from './contentItem';
import type { ContentItem, ContentQuery } from './context';

const BATCH_SIZE = 200;

function pathOf({ baseUrl, site }: Context, address: string): string {
  const local = stripBase(stripBase(address, baseUrl), site.publicUrl ?? '');
  const path = local.replace(/(\/@|[?#]).*/s, '').replace(/\/$/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export async function getContent(
  context: Context,
  address: string,
): Promise<ContentItem | undefined> {
  const uid = /(?:^|\/)resolveuid\/([\w-]+)/i.exec(address)?.[1];
  const item = await visibleItems(context)
    .selectAll('items')
    .where(uid ? 'items.uid' : 'items.path', '=', uid ?? pathOf(context, address))
    .executeTakeFirst();
  return item && contentItem(context, item);
}

export async function* findContent(
  context: Context,
  { type, path, text }: ContentQuery = {},
): AsyncGenerator<ContentItem> {
  let query = visibleItems(context).selectAll('items').orderBy('items.id').limit(BATCH_SIZE);
  if (type !== undefined) query = query.where('items.type', '=', type);
  if (path !== undefined) query = query.where(atOrBelow(pathOf(context, path)));
  if (text?.trim()) {
    const words = [...new Set(searchWords(text))];
    if (words.length === 0) return;
    if (words.length > LIMITS.searchWords)
      throw badRequest(`A search may have at most ${LIMITS.searchWords} words.`);
    const hits = context.site.storage.fullText.matches(words).as('hits');
    query = query.where('items.id', 'in', context.db.selectFrom(hits).select('hits.item_id'));
  }
  for (let after: number | undefined = 0; after !== undefined;) {
    const items: Item[] = await query.where('items.id', '>', after).execute();
    for (const item of items) yield contentItem(context, item);
    after = items[BATCH_SIZE - 1]?.id;
  }
}

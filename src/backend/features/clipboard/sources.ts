import { findReferenced } from '../../content/findReferenced';
import type { RequestContext } from '../../core/context';
import { LIMITS } from '../../core/limits';
import { badRequest } from '../../http/errors';
import type { Item } from '../../storage/tables';

/** A hidden item gets the same refusal as a missing one. */
export async function findSources(context: RequestContext): Promise<Item[]> {
  const references = [context.body.source || []].flat();
  if (references.length === 0) throw badRequest("Property 'source' is required");
  if (references.length > LIMITS.pastedSources) {
    throw badRequest(`At most ${LIMITS.pastedSources} sources may be named at once.`);
  }
  const sources = new Map<number, Item>();
  for (const reference of references) {
    if (typeof reference !== 'string') throw badRequest('A source is a URL, a path or a UID.');
    const item = await findReferenced(context, reference);
    if (!item) throw badRequest(`There is no item at ${reference.slice(0, 200)}.`);
    if (item.parent_id === null) throw badRequest('The site root cannot be copied or moved.');
    sources.set(item.id, item);
  }
  return [...sources.values()];
}

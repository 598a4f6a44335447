import type { Audience, Item } from '../storage/tables';

/**
 * Items in the bin keep their rows, and so all that hangs on them. Their paths start with this
 * character, which puts them outside the site's tree, and so do their audiences, which no role may view.
 */
export const BIN = '~';

/** The item with the audience that it had before it was deleted. */
export function asBeforeDeletion(item: Item): Item {
  return { ...item, audience: item.audience.slice(BIN.length) as Audience };
}

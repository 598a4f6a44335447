import type { Context } from '../core/context';
import { LIMITS } from '../core/limits';
import { badRequest, HttpError } from '../http/errors';
import { typeOf } from '../schema/ContentType';
import type { ContentType } from '../schema/ContentType';
import type { Item } from '../storage/tables';
import { atOrBelow } from '../storage/tree';

/** A folder's `allowedTypes` decide alone, so they may name a type that is not addable elsewhere. */
export function canContain({ site }: Context, parent: Item, type: ContentType): boolean {
  const { folderish, allowedTypes } = typeOf(site.types, parent);
  return folderish && (allowedTypes?.includes(type.id) ?? type.addable);
}

/** Refuses an item of this type, with `levels` of items inside it, that may not go into `parent`. */
export function checkFits(context: Context, type: ContentType, parent: Item, levels = 0): void {
  if (!canContain(context, parent, type)) {
    throw new HttpError(403, 'Forbidden', `Disallowed subobject type: ${type.id}`);
  }
  if (parent.depth + levels >= LIMITS.treeDepth) {
    throw badRequest(`Items may be nested at most ${LIMITS.treeDepth} levels deep.`);
  }
}

export async function checkSubtreeFits(context: Context, item: Item, parent: Item): Promise<void> {
  const { deepest } = await context.db
    .selectFrom('items')
    .select((eb) => eb.fn.max('depth').as('deepest'))
    .where(atOrBelow(item.path))
    .executeTakeFirstOrThrow();
  // `addable` is about making new items. One that exists may be moved, copied and restored.
  checkFits(
    context,
    { ...typeOf(context.site.types, item), addable: true },
    parent,
    deepest - item.depth,
  );
}

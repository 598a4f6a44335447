import { permissionsAt, visibleItems } from '../../access/visibility';
import { asBeforeDeletion, BIN } from '../../content/binned';
import type { RequestContext } from '../../core/context';
import { badRequest, HttpError, unauthorized } from '../../http/errors';
import type { Item } from '../../storage/tables';
import type { Entry } from './entries';

async function oldParentOf({ db }: RequestContext, entry: Entry): Promise<Item | undefined> {
  if (entry.old_parent_id === null) return undefined;
  return db
    .selectFrom('items')
    .selectAll()
    .where('id', '=', entry.old_parent_id)
    .executeTakeFirst();
}

/** Whoever has lost the right to delete an item since cannot bring it back. */
async function mayStillDelete(
  context: RequestContext,
  entry: Entry,
  parent?: Item,
): Promise<boolean> {
  if ((await permissionsAt(context, asBeforeDeletion(entry))).has('delete')) return true;
  if (!parent || !entry.inherits_roles) return false;
  const asBefore = parent.path.startsWith(BIN) ? asBeforeDeletion(parent) : parent;
  return (await permissionsAt(context, asBefore)).has('delete');
}

/** The folder named by `target_path`, or else the old one, wherever that is now. */
export async function destinationOf(context: RequestContext, entry: Entry): Promise<Item> {
  const oldParent = await oldParentOf(context, entry);
  if (!(await mayStillDelete(context, entry, oldParent))) throw unauthorized();
  const path = context.body.target_path ?? '';
  if (typeof path !== 'string' || path.includes('\0'))
    throw badRequest('target_path must be a path such as /news.');
  if (!path) {
    if (oldParent && !oldParent.path.startsWith(BIN)) return oldParent;
    const advice = oldParent
      ? 'is in the bin too. Restore it first, or'
      : 'no longer exists. Please';
    throw new HttpError(
      409,
      'Conflict',
      `The item's folder ${advice} name another in target_path.`,
    );
  }
  const target = await visibleItems(context)
    .selectAll('items')
    .where('items.path', '=', path.replace(/^\/?/, '/').replace(/\/$/, ''))
    .executeTakeFirstOrThrow(() => badRequest(`There is no folder at ${path}.`));
  if (target.id !== oldParent?.id && !(await permissionsAt(context, target)).has('add'))
    throw unauthorized();
  return target;
}

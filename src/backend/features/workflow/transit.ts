import type { Permission } from '../../access/permissions';
import { permissionsAt, visibleItems } from '../../access/visibility';
import { changeState } from '../../content/changeState';
import { TRANSITIONS } from '../../content/states';
import type { State, Transition } from '../../content/states';
import { updateItem } from '../../content/updateItem';
import type { RequestContext } from '../../core/context';
import { badRequest } from '../../http/errors';
import { json, nestedError } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import type { Item } from '../../storage/tables';
import { below } from '../../storage/tree';
import { describeEvent, eventsOf } from './events';

const BATCH_SIZE = 200;
const MAX_COMMENT_LENGTH = 10_000;

export function isOpen(
  { from, permission }: Transition,
  item: Item,
  permissions: Set<Permission>,
): boolean {
  return from.includes(item.review_state as State) && permissions.has(permission);
}

/** An item that is in the new state already, or has no workflow, takes only the dates. */
async function apply(
  context: RequestContext,
  item: Item,
  transition: Transition,
  comment: string,
): Promise<void> {
  const permissions = await permissionsAt(context, item);
  const open = isOpen(transition, item, permissions);
  const settled = item.review_state === transition.to || item.review_state === null;
  const mayDate = permissions.has('edit') || permissions.has(transition.permission);
  if (!open && !(settled && mayDate)) return;
  const dates = Object.entries(context.body).filter(
    ([name]) => name === 'effective' || name === 'expires',
  );
  const dated =
    dates.length > 0 ? await updateItem(context, item, Object.fromEntries(dates)) : item;
  if (open) await changeState(context, dated, transition, comment);
}

/** Last path first, so that a folder still has its old state when its files and images are looked at. */
async function* itemsInside(context: RequestContext): AsyncGenerator<Item> {
  const inside = visibleItems(context)
    .selectAll('items')
    .where(below(context.item.path))
    .orderBy('items.path', 'desc')
    .limit(BATCH_SIZE);
  let batch = await inside.execute();
  for (let last = batch.at(-1); last; last = batch.at(-1)) {
    yield* batch;
    batch = await inside.where('items.path', '<', last.path).execute();
  }
}

export async function transit(context: RequestContext): Promise<BackendReply> {
  const { db, item, params, permissions, body } = context;
  const transition = Object.values<Transition>(TRANSITIONS).find(
    ({ id }) => id === params.transition,
  );
  const repeated = transition?.to === item.review_state && permissions.has(transition.permission);
  if (!transition || !(repeated || isOpen(transition, item, permissions))) {
    const message = `The transition '${params.transition}' is not open to you in this item's state.`;
    return nestedError(400, 'WorkflowException', message);
  }
  const comment = body.comment ?? '';
  if (
    typeof comment !== 'string' ||
    comment.includes('\0') ||
    comment.length > MAX_COMMENT_LENGTH
  ) {
    throw badRequest(`The comment must be text of at most ${MAX_COMMENT_LENGTH} characters.`);
  }
  if (body.include_children === true) {
    for await (const inside of itemsInside(context))
      await apply(context, inside, transition, comment);
  }
  await apply(context, item, transition, comment);
  return json((await eventsOf(db, item)).map(describeEvent).at(-1));
}

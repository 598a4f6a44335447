import { permissionsAt, visibleItems } from '../../access/visibility';
import type { Permission } from '../../access/permissions';
import { changeState } from '../../content/changeState';
import type { WorkflowEvent } from '../../content/changeState';
import { INITIAL_STATE, STATES, TRANSITIONS } from '../../content/states';
import type { State, Transition } from '../../content/states';
import { updateItem } from '../../content/updateItem';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { badRequest, unauthorized } from '../../http/errors';
import { json, nestedError } from '../../http/replies';
import type { BackendReply } from '../../protocol';
import { formatDate } from '../../schema/dates';
import type { Item } from '../../storage/tables';
import { below } from '../../storage/tree';

function titleOf(state: string): string {
  return STATES[state as State]?.title ?? state;
}

function isOpen(
  { from, permission }: Transition,
  item: Item,
  permissions: Set<Permission>,
): boolean {
  return from.includes(item.review_state as State) && permissions.has(permission);
}

function describeEvent(event: WorkflowEvent): Json {
  return { ...event, time: formatDate(event.time), title: titleOf(event.review_state) };
}

async function historyOf({ db, item }: RequestContext): Promise<Json[]> {
  const events = await db
    .selectFrom('workflow_events')
    .select(['action', 'actor', 'comments', 'review_state', 'time'])
    .where('item_id', '=', item.id)
    .orderBy('id')
    .execute();
  const creation = {
    action: null,
    actor: item.creator,
    comments: '',
    review_state: INITIAL_STATE,
    time: item.created,
  };
  return [creation, ...events].map(describeEvent);
}

async function read(context: RequestContext): Promise<Json> {
  const { item, permissions } = context;
  const url = `${urlOf(context, item)}/@workflow`;
  if (!item.review_state) return { '@id': url, history: [], transitions: [] };
  const open = Object.values(TRANSITIONS).filter((transition) =>
    isOpen(transition, item, permissions),
  );
  return {
    '@id': url,
    state: { id: item.review_state, title: titleOf(item.review_state) },
    history: permissions.has('edit') || permissions.has('review') ? await historyOf(context) : [],
    transitions: open.map(({ id, title }) => ({ '@id': `${url}/${id}`, title })),
  };
}

async function apply(
  context: RequestContext,
  item: Item,
  transition: Transition,
): Promise<WorkflowEvent> {
  const comment = context.body.comment ?? '';
  if (typeof comment !== 'string' || comment.includes('\0'))
    throw badRequest('The comment must be text.');
  const dates = Object.entries(context.body).filter(
    ([name]) => name === 'effective' || name === 'expires',
  );
  const dated =
    dates.length > 0 ? await updateItem(context, item, Object.fromEntries(dates)) : item;
  return changeState(context, dated, transition, comment);
}

async function transit(context: RequestContext): Promise<BackendReply> {
  const { item, params, permissions, body } = context;
  const transition = Object.values(TRANSITIONS).find(({ id }) => id === params.transition);
  if (transition && !permissions.has(transition.permission)) throw unauthorized();
  if (!transition || !isOpen(transition, item, permissions)) {
    return nestedError(
      400,
      'WorkflowException',
      `Invalid transition '${params.transition}' for this item's state.`,
    );
  }
  const event = await apply(context, item, transition);
  if (body.include_children === true) {
    for (const inside of await visibleItems(context)
      .selectAll()
      .where(below(item.path))
      .execute()) {
      if (isOpen(transition, inside, await permissionsAt(context, inside)))
        await apply(context, inside, transition);
    }
  }
  return json(describeEvent(event));
}

export const workflow: Feature = {
  name: 'workflow',
  components: [{ name: 'workflow', permission: 'view', read }],
  endpoints: [
    { method: 'POST', path: '@workflow/:transition', permission: 'authenticated', handle: transit },
  ],
};

import type { WorkflowEvent } from '../../content/changeState';
import { INITIAL_STATE, STATES } from '../../content/states';
import type { State } from '../../content/states';
import type { Json } from '../../core/Feature';
import { formatDate } from '../../schema/dates';
import type { Db, Item } from '../../storage/tables';

export function stateTitle(state: string): string {
  return STATES[state as State]?.title ?? state;
}

export function describeEvent(event: WorkflowEvent): Json {
  return { ...event, time: formatDate(event.time), title: stateTitle(event.review_state) };
}

/** Oldest first, from the item's creation, which has a row only if it was imported. */
export async function eventsOf(db: Db, item: Item): Promise<WorkflowEvent[]> {
  if (!item.review_state) return [];
  const events = await db
    .selectFrom('workflow_events')
    .select(['action', 'actor', 'comments', 'review_state', 'time'])
    .where('item_id', '=', item.id)
    .orderBy('id')
    .execute();
  if (events[0]?.action === null) return events;
  const review_state = events.length > 0 ? INITIAL_STATE : item.review_state;
  return [
    { action: null, actor: item.creator, comments: '', review_state, time: item.created },
    ...events,
  ];
}

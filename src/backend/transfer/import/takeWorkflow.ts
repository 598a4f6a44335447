import { INITIAL_STATE, STATES } from '../../content/states';
import type { State } from '../../content/states';
import type { Json } from '../../core/Feature';
import { parseDate } from '../../schema/dates';
import type { Item } from '../../storage/tables';
import { recordOf, textOf } from '../format/values';
import type { ImportContext } from './ImportContext';

/** A state that we do not know must not make an item more visible than it was. */
export function stateOf({ notes }: ImportContext, data: Json, path: string): State | null {
  const state = data.review_state;
  if (state == null || state === '' || !path) return null;
  if (Object.hasOwn(STATES, textOf(state))) return state as State;
  notes.add('check', `The state ${JSON.stringify(state)} became "${INITIAL_STATE}"`, path);
  return INITIAL_STATE;
}

export async function takeHistory(
  { db, notes }: ImportContext,
  item: Item,
  data: Json,
): Promise<void> {
  const events = [];
  for (const event of Object.values(recordOf(data.workflow_history)).flat().map(recordOf)) {
    const time = parseDate(textOf(event.time));
    const review_state = textOf(event.review_state);
    if (time && review_state) {
      const [action, actor] = [textOf(event.action) || null, textOf(event.actor)];
      events.push({ action, actor, comments: textOf(event.comments), review_state, time });
    } else notes.add('dropped', 'Workflow events without a time or a state', item.path);
  }
  // An item that changed workflows has a list for each.
  events.sort((one, other) => Date.parse(one.time) - Date.parse(other.time));
  for (const event of events) {
    await db
      .insertInto('workflow_events')
      .values({ ...event, item_id: item.id })
      .execute();
  }
}

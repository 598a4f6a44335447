import { passAudienceDown } from '../access/audience';
import type { Context } from '../core/context';
import type { Item, Tables } from '../storage/tables';
import { STATES } from './states';
import type { Transition } from './states';
import { updateItem } from './updateItem';

export type WorkflowEvent = Omit<Tables['workflow_events'], 'id' | 'item_id'>;

export async function changeState(
  context: Context,
  item: Item,
  transition: Transition,
  comments = '',
): Promise<WorkflowEvent> {
  const { db, user } = context;
  const time = new Date().toISOString();
  const review_state = transition.to;
  const { audience } = STATES[review_state];
  if (audience === 'public' && !item.effective)
    await updateItem(context, item, { effective: time });

  await db
    .updateTable('items')
    .set({ review_state, audience, modified: time })
    .where('id', '=', item.id)
    .execute();
  await passAudienceDown(db, item, audience);
  const event = { action: transition.id, actor: user.id ?? '', comments, review_state, time };
  await db
    .insertInto('workflow_events')
    .values({ ...event, item_id: item.id })
    .execute();
  return event;
}

import { TRANSITIONS } from '../../content/states';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Feature, Json } from '../../core/Feature';
import { describeEvent, eventsOf, stateTitle } from './events';
import { isOpen, transit } from './transit';

async function read(context: RequestContext): Promise<Json> {
  const { db, item, permissions } = context;
  const url = `${urlOf(context, item)}/@workflow`;
  const state = item.review_state ?? '';
  const open = Object.values(TRANSITIONS).filter((transition) =>
    isOpen(transition, item, permissions),
  );
  const events =
    permissions.has('requestReview') || permissions.has('review') ? await eventsOf(db, item) : [];
  return {
    '@id': url,
    state: item.path ? { id: state, title: stateTitle(state) } : undefined,
    history: events.map(describeEvent),
    transitions: open.map(({ id, title }) => ({ '@id': `${url}/${id}`, title })),
  };
}

export const workflow: Feature = {
  name: 'workflow',
  components: [{ name: 'workflow', permission: 'view', read }],
  endpoints: [
    { method: 'POST', path: '@workflow/:transition', permission: 'authenticated', handle: transit },
  ],
};

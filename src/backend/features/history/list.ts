import { TRANSITIONS } from '../../content/states';
import { urlOf } from '../../core/context';
import type { RequestContext } from '../../core/context';
import type { Json } from '../../core/Feature';
import { formatDate } from '../../schema/dates';
import { inBatches } from '../../storage/batches';
import { eventsOf, stateTitle } from '../workflow/events';

type Entry = Json & { actor: string; time: string };

async function versionEntries(context: RequestContext): Promise<Entry[]> {
  const { db, item, permissions } = context;
  const versions = await db
    .selectFrom('versions')
    .select(['version', 'actor', 'comments', 'time'])
    .where('item_id', '=', item.id)
    .orderBy('version')
    .execute();
  return versions.map((version) => ({
    '@id': `${urlOf(context, item)}/@history/${version.version}`,
    ...version,
    type: 'versioning',
    action: 'Edited',
    transition_title: 'Edited',
    may_revert: permissions.has('edit'),
  }));
}

async function workflowEntries({ db, item }: RequestContext): Promise<Entry[]> {
  return (await eventsOf(db, item)).map((event) => ({
    ...event,
    type: 'workflow',
    action: event.action ?? 'Create',
    transition_title:
      Object.values(TRANSITIONS).find(({ id }) => id === event.action)?.title ??
      event.action ??
      'Create',
    state_title: stateTitle(event.review_state),
  }));
}

/** Versions and changes of state, newest first. */
export async function listHistory(context: RequestContext): Promise<Json[]> {
  const events = await workflowEntries(context);
  const entries = [...events.slice(0, 1), ...(await versionEntries(context)), ...events.slice(1)];
  const names = new Map<string, string>();
  for (const batch of inBatches(new Set(entries.map(({ actor }) => actor)))) {
    const users = await context.db
      .selectFrom('users')
      .select(['id', 'fullname'])
      .where('id', 'in', batch)
      .execute();
    for (const { id, fullname } of users) names.set(id, fullname);
  }
  return entries
    .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))
    .reverse()
    .map(({ actor: id, time, ...entry }) => ({
      ...entry,
      time: formatDate(time),
      actor: {
        '@id': `${context.baseUrl}/@users/${encodeURIComponent(id)}`,
        id,
        fullname: names.get(id) || id,
        username: names.has(id) ? id : null,
      },
    }));
}

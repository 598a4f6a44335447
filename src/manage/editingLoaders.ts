import { getSchema } from '../actions';
import { isRecord } from '../document/guards';
import type { RouteLoaderContext } from '../registry/types/routes';
import { PageError } from '../site/routing/pageOutcome';

// These only choose the screen. The backend checks the permission again on saving.

export async function loadEditScreen({ content, store, path }: RouteLoaderContext): Promise<void> {
  const { '@type': type, lock } = await content;
  const { actions, userSession } = store.getState();
  // Plone drops the edit action while somebody else holds the lock.
  const isLocked = userSession.token && isRecord(lock) && lock.creator;
  if (!isLocked && !actions.actions.object?.some(({ id }) => id === 'edit'))
    throw new PageError(401);
  await store.dispatch(getSchema(type, path));
}

export async function loadAddScreen(context: RouteLoaderContext): Promise<void> {
  const { content, store, path, location } = context;
  const type = new URLSearchParams(location.search).get('type') ?? 'Document';
  await content;
  const { types, userSession } = store.getState();
  if (!userSession.token) throw new PageError(401);
  const entry = types.types.find(({ id }) => id === type);
  if (!entry?.addable) throw new PageError(entry || types.types.length === 0 ? 403 : 404);
  await store.dispatch(getSchema(type, path));
}

import { createContent, updateContent } from '../../../actions';
import { flattenToAppURL } from '../../../document/appUrls';
import { toApiError } from '../../../middleware/errors';
import type { Content } from '../../../registry/types/content';
import { mergeLatest } from './mergeLatest';
import { createPayload, updatePayload } from './payloads';
import { SaveStopped } from './types';
import type { SaveContext } from './types';

const MOST_ATTEMPTS = 6;

async function create({ item, dispatch, container, contentType }: SaveContext): Promise<void> {
  const { page } = item.draft.state;
  const payload = createPayload(contentType, page);
  const stored = await dispatch<Content>(createContent(container, payload));
  item.moveOn({ stored, opened: page, path: flattenToAppURL(stored['@id']) });
}

async function update({ item, lock, dispatch }: SaveContext): Promise<void> {
  const { stored, opened, path = '' } = item.state;
  const { page } = item.draft.state;
  const changes = updatePayload(stored, opened, page);
  if (Object.keys(changes).length === 0) return;
  // Plone does not rename an item that is locked, not even for the holder.
  if ('id' in changes) await lock.release();
  const token = await lock.token();
  const headers = { Prefer: 'return=representation', ...(token && { 'Lock-Token': token }) };
  const body = { ...changes, revision: stored.revision };
  const saved = await dispatch<Content | null>(updateContent(path, body, headers));
  // A new short name moves the page, and only the backend knows exactly where to.
  const next = saved?.['@id'] ? saved : undefined;
  item.moveOn({
    stored: next ?? { ...stored, ...changes },
    opened: page,
    path: next ? flattenToAppURL(next['@id']) : path,
  });
}

/** After a 403: whether the lock was the cause, and is now ours. */
async function regainLock({ lock, ask }: SaveContext): Promise<boolean> {
  const [sent, wasForeign] = [await lock.token(), lock.foreign];
  await lock.hold();
  if (!lock.foreign) return Boolean(wasForeign) || (await lock.token()) !== sent;
  if (await ask.takeOver(lock.foreign)) await lock.takeOver();
  if (lock.foreign) throw new SaveStopped('locked');
  return true;
}

/** Stores the draft, dealing on the way with an ended login, a lock and the changes of others. */
export async function saveItem(context: SaveContext): Promise<void> {
  const { item, ask } = context;
  // Plone has no revision with which it could refuse an outdated save.
  let mayBeOutdated = item.state.stored.revision === undefined;
  let hasLoggedIn = false;
  for (let attempt = 1; ; attempt += 1) {
    const { path } = item.state;
    try {
      if (path === undefined) return await create(context);
      if (mayBeOutdated && item.hasChanges) await mergeLatest(context, path);
      return await update(context);
    } catch (error) {
      const { status } = toApiError(error);
      if (attempt === MOST_ATTEMPTS) throw error;
      if (status === 401 && !hasLoggedIn) {
        if (!(await ask.logIn())) throw new SaveStopped('loggedOut');
        hasLoggedIn = true;
      } else if (path === undefined) throw error;
      else if (status === 409) mayBeOutdated = true;
      else if (status !== 403 || !(await regainLock(context))) throw error;
    }
  }
}

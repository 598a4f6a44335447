import { flattenToAppURL } from '../../../document/appUrls';
import { isSameContent } from '../../../document/merge/isSameContent';
import { mergePages } from '../../../document/merge/mergePages';
import { valueAt } from '../../../document/walk';
import { ApiError } from '../../../middleware/errors';
import type { Content } from '../../../registry/types/content';
import { catchUp, pick } from '../conflict/catchUp';
import { settle } from '../conflict/settle';
import { SaveStopped } from './types';
import type { SaveContext } from './types';

function wasReadAnonymously(content: Content): boolean {
  const actions = valueAt(content, ['@components', 'actions', 'user']);
  return Array.isArray(actions) && actions.some(({ id }) => id === 'login');
}

/** Reads the item again, and merges into the draft whatever others have saved since. */
export async function mergeLatest(context: SaveContext, path: string): Promise<void> {
  const { item, schema, dispatch, ask, onMerged } = context;
  const request = { path: path || '/', params: { expand: 'actions' } };
  const fresh = await dispatch<Content>({ type: 'REQUEST', request });
  // A visitor's copy lacks private links and fields, which would look like somebody's deletions.
  if (wasReadAnonymously(fresh)) throw new ApiError('The login has ended.', { status: 401 });

  const base = item.state.opened;
  const fields = Object.keys(schema.properties);
  if (!isSameContent(pick(item.state.stored, fields), pick(fresh, fields))) {
    const theirs = catchUp(item.state, fresh, fields);
    const merged = await settle(() => ({ base, mine: item.draft.state.page, theirs }), ask.choose);
    if (!merged) throw new SaveStopped('conflict');
    const { page, choices } = merged;
    // Undo takes back the editor's own steps, and never the changes of others.
    item.draft.rebase(page, (mine) =>
      mergePages({ base, mine, theirs }, ({ key }) => choices[key] ?? 'theirs'),
    );
    onMerged();
    item.moveOn({ ...item.state, opened: theirs });
  }
  item.moveOn({ ...item.state, stored: fresh, path: flattenToAppURL(fresh['@id']) ?? path });
}

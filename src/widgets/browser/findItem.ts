import { searchContent } from '../../actions';
import type { ItemSummary } from '../../registry/types/content';
import type { AppDispatch } from '../../registry/types/requests';
import { linkPath } from './links';

/** The catalogue's entry for a path. A failure gives nothing, because a bare link still works. */
export async function findItem(
  dispatch: AppDispatch,
  path: string,
): Promise<ItemSummary | undefined> {
  const query = { 'path.depth': 0, metadata_fields: '_all', b_size: 1 };
  const action = searchContent(path, query, `link-${path}`);
  const reply = await dispatch<{ items: ItemSummary[] }>(action).catch(() => undefined);
  return reply?.items.find((found) => linkPath(found) === path);
}

import { config } from '../../../registry/config';
import type { Content, ItemSummary } from '../../../registry/types/content';
import type { LoaderContext } from '../../../registry/types/routes';

export interface Batch {
  items: ItemSummary[];
  page: number;
  pages: number;
}

/** The children that `b_start` in the address asks for. Past the end, those of the last page. */
export async function loadBatch(content: Content, context: LoaderContext): Promise<Batch> {
  const { dispatch, path, location } = context;
  const size = config.settings.defaultPageSize;
  const pages = Math.max(1, Math.ceil((content.items_total ?? 0) / size));
  const start = Number(new URLSearchParams(location.search).get('b_start')) || 0;
  const page = Math.min(pages, Math.max(1, Math.floor(start / size) + 1));
  if (!content.items_total) return { items: [], page, pages };
  const params = { b_start: (page - 1) * size, b_size: size, metadata_fields: 'modified' };
  const request = { op: 'get', path, params } as const;
  const { items = [] } = await dispatch<Content>({ type: 'GET_FOLDER_ITEMS', request });
  return { items, page, pages };
}

import type { IntlShape } from 'react-intl';
import type { ItemSummary } from '../../registry/types/content';
import { errorText } from '../i18n/errorText';

export interface SearchReply {
  items?: ItemSummary[];
  items_total?: number;
}

export interface Results {
  items: ItemSummary[];
  total: number;
  page: number;
  pages: number;
  /** Why the search failed, if it did. It may be empty. */
  failure?: string;
}

export const NO_RESULTS: Results = { items: [], total: 0, page: 1, pages: 0 };

/** One page of results. A page past the end gives the last one, and a failure is a result too. */
export async function fetchPage(
  send: (page: number) => Promise<SearchReply>,
  { page, size, offset = 0 }: { page: number; size: number; offset?: number },
  intl: IntlShape,
): Promise<Results> {
  try {
    const { items = [], items_total: found = 0 } = await send(page);
    const total = Math.max(found - offset, 0);
    const pages = Math.ceil(total / size);
    if (pages === 0) return NO_RESULTS;
    if (page <= pages) return { items, total, page, pages };
    return { items: (await send(pages)).items ?? [], total, page: pages, pages };
  } catch (error) {
    return { ...NO_RESULTS, failure: errorText(intl, error) ?? '' };
  }
}

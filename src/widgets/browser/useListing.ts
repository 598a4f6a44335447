import { useEffect, useState } from 'react';
import { searchContent } from '../../actions';
import { flattenToAppURL } from '../../document/appUrls';
import { useAppDispatch } from '../../reducers/hooks';
import type { ItemSummary } from '../../registry/types/content';

const PAGE_SIZE = 50;

interface Reply {
  items: ItemSummary[];
  items_total: number;
}

export interface Listing {
  status: 'loading' | 'loaded' | 'failed';
  items: ItemSummary[];
  hasMore: boolean;
  /** Fetches the next page, or again the one that failed. */
  loadMore: () => void;
}

/** A folder's children, or with `text` the matches from the whole site. Remount to start anew. */
export function useListing(path: string, text: string): Listing {
  const dispatch = useAppDispatch();
  const [request, setRequest] = useState({ start: 0 });
  const [state, setState] = useState<Omit<Listing, 'loadMore'>>({
    status: 'loading',
    items: [],
    hasMore: false,
  });

  useEffect(() => {
    let isCurrent = true;
    const query = {
      ...(text ? { SearchableText: text } : { 'path.depth': 1, sort_on: 'getObjPositionInParent' }),
      metadata_fields: '_all',
      b_start: request.start,
      b_size: PAGE_SIZE,
    };
    dispatch<Reply>(searchContent(text ? '' : path, query, 'object-browser')).then(
      (reply) => {
        if (!isCurrent) return;
        const page = reply.items.map((item) => ({
          ...item,
          '@id': flattenToAppURL(item['@id']) || '/',
        }));
        const hasMore = request.start + PAGE_SIZE < reply.items_total;
        setState(({ items }) => ({ status: 'loaded', items: [...items, ...page], hasMore }));
      },
      () => isCurrent && setState((current) => ({ ...current, status: 'failed' })),
    );
    return () => {
      isCurrent = false;
    };
  }, [dispatch, path, text, request]);

  function loadMore(): void {
    if (state.status === 'loading') return;
    setState({ ...state, status: 'loading' });
    setRequest({ start: state.items.length });
  }

  return { ...state, loadMore };
}

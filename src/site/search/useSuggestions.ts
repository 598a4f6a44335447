import { useEffect, useState } from 'react';
import { flattenToAppURL } from '../../document/appUrls';
import { useAppDispatch } from '../../reducers/hooks';
import type { Results, SearchReply } from './fetchPage';
import { siteSearchRequest } from './siteQuery';
import { wordsOf } from './typedText';

const PAUSE_MS = 250;
const COUNT = 6;

type Found = Pick<Results, 'items' | 'total'>;

/** The best matches once typing has paused. After a failure there are none, and the form still works. */
export function useSuggestions(root: string, text: string): Found | undefined {
  const dispatch = useAppDispatch();
  const [found, setFound] = useState<Found>();
  const words = wordsOf(text).join(' ');

  useEffect(() => {
    if (!words) return setFound(undefined);
    const asking = new AbortController();
    const { signal } = asking;
    const timer = setTimeout(async () => {
      const request = { ...siteSearchRequest(root, words, { b_size: COUNT }), signal };
      const reply = await dispatch<SearchReply>({ type: 'REQUEST', request }).catch(() => null);
      if (signal.aborted) return;
      const items = reply?.items?.map((item) => ({
        ...item,
        '@id': flattenToAppURL(item['@id']) || '/',
      }));
      setFound(items && { items, total: reply?.items_total ?? 0 });
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [dispatch, root, words]);

  return found;
}

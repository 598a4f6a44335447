import { useRef } from 'react';
import { useAppSelector } from '../../reducers/hooks';
import type { Content } from '../../registry/types/content';

/** The content on show. The next page's arrives before its blocks' data, and is held back until then. */
export function useShownContent(): Content | null {
  const content = useAppSelector((state) => state.content.data);
  const loading = useAppSelector((state) => state.page.loading);
  const shown = useRef(content);
  if (!loading) shown.current = content;
  return shown.current ?? null;
}

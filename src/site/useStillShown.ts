import { useCallback, useEffect, useRef } from 'react';
import { useStore } from 'react-redux';
import type { AppState } from '../registry/types/requests';

/** For acting on a late reply: tells whether the reader is still here and not on the way elsewhere. */
export function useStillShown(): () => boolean {
  const store = useStore<AppState>();
  const mounted = useRef(true);
  useEffect(() => {
    mounted.current = true;
    return () => {
      mounted.current = false;
    };
  }, []);
  return useCallback(() => mounted.current && !store.getState().page.loading, [store]);
}

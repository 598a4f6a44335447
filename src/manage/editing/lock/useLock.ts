import { useEffect, useState } from 'react';
import { useStore } from 'react-redux';
import type { AppStore } from '../../../registry/types/requests';
import { foreignLock, userIdOf } from '../../locks';
import type { LockInfo } from '../../locks';
import type { EditedItem } from '../EditedItem';
import { PageLock } from './PageLock';

// A lock lasts ten minutes, and a browser may run a hidden tab's timers only once a minute.
const REFRESH_MS = 60_000;

interface Locking {
  lock: PageLock;
  /** Somebody else's lock on the item. */
  foreign?: LockInfo;
}

/** Holds the lock while the editor is open. A new item gets it after its first save. */
export function useLock(item: EditedItem, isNew: boolean): Locking {
  const store = useStore() as AppStore;
  const [foreign, setForeign] = useState(() =>
    foreignLock(item.state.stored.lock, userIdOf(store.getState())),
  );
  const [lock] = useState(() => new PageLock(store, item, setForeign));

  useEffect(() => {
    if (isNew) return undefined;
    const hold = (): void => void lock.hold();
    const listening = new AbortController();
    const { signal } = listening;
    const timer = setInterval(hold, REFRESH_MS);
    hold();
    document.addEventListener('visibilitychange', () => document.hidden || hold(), { signal });
    window.addEventListener('pagehide', () => lock.releaseOnExit(), { signal });
    return () => {
      clearInterval(timer);
      listening.abort();
      void lock.release();
    };
  }, [lock, isNew]);

  return { lock, foreign };
}

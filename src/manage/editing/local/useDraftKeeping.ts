import { useEffect, useState } from 'react';
import { useHistory } from 'react-router-dom';
import { newId } from '../../../document/newId';
import { removeDrafts } from '../../localDraftKeys';
import type { EditedItem } from '../EditedItem';
import { writeDraft } from './localDraft';

const WRITE_MS = 1000;
const LONGEST_WAIT_MS = 5000;
// Writing a long page holds up typing, so it gets at most this share of the time.
const TIME_SHARE = 1 / 400;

interface Keeping {
  /** The last write failed, because the browser's storage is full or blocked. */
  isRefused: boolean;
  /** Writes at once. False if that failed. */
  keepNow: () => boolean;
}

/** Copies unsaved changes to the browser's storage, every second or so, and on exit. */
export function useDraftKeeping(item: EditedItem, prefix: string): Keeping {
  const history = useHistory();
  const [editor] = useState(newId);
  const [isRefused, setIsRefused] = useState(false);
  const key = prefix + editor;

  useEffect(() => {
    const address = (): string => history.location.pathname + history.location.search;
    const openedAt = address();
    const listening = new AbortController();
    const { signal } = listening;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let [due, wait] = [0, WRITE_MS];
    let { page } = item.draft.state;

    function write(): void {
      clearTimeout(timer);
      timer = undefined;
      const start = performance.now();
      setIsRefused(!writeDraft(key, item));
      wait = Math.min(
        Math.max((performance.now() - start) / TIME_SHARE, WRITE_MS),
        LONGEST_WAIT_MS,
      );
    }
    function writeSoon(): void {
      if (page === item.draft.state.page) return;
      page = item.draft.state.page;
      if (!timer) due = performance.now() + wait;
      clearTimeout(timer);
      timer = setTimeout(write, Math.min(WRITE_MS, due - performance.now()));
    }

    write();
    const subscriptions = [item.draft.subscribe(writeSoon), item.subscribe(write)];
    window.addEventListener('pagehide', write, { signal });
    document.addEventListener('visibilitychange', () => timer && write(), { signal });
    const closed = new Promise((resolve) => signal.addEventListener('abort', resolve));
    navigator.locks?.request(key, () => closed).catch(() => undefined);

    return () => {
      clearTimeout(timer);
      listening.abort();
      subscriptions.forEach((unsubscribe) => unsubscribe());
      // Going elsewhere needs a save or a yes to discarding. Any other end is an accident.
      if (address() !== openedAt) removeDrafts(key);
      else writeDraft(key, item);
    };
  }, [item, key, history]);

  // A first save, or a login as somebody else, changes the key.
  const [lastKey, setLastKey] = useState(key);
  useEffect(() => {
    if (lastKey !== key) removeDrafts(lastKey);
    setLastKey(key);
  }, [key, lastKey]);

  return { isRefused, keepNow: () => writeDraft(key, item) };
}

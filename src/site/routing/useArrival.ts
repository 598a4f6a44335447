import type { Location } from 'history';
import { useEffect, useRef } from 'react';
import { useHistory } from 'react-router-dom';

function fragmentTarget(hash: string): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

/** Does what a browser does on a new page: sets the scroll position and starts the focus afresh. */
export function useArrival(shown: Location): void {
  const history = useHistory();
  const previous = useRef(shown);
  const positions = useRef(new Map<string | undefined, number>());

  // The old page is still up when the history moves, so this is where the reader left it.
  useEffect(
    () => history.listen(() => positions.current.set(previous.current.key, window.scrollY)),
    [history],
  );

  useEffect(() => {
    const from = previous.current;
    previous.current = shown;
    if (from === shown) return;
    const newPage = from.pathname !== shown.pathname;
    const remembered = history.action === 'POP' ? positions.current.get(shown.key) : undefined;
    // A search that rewrites its address keeps the fragment without meaning to go there.
    const isKept = !newPage && history.action === 'REPLACE' && from.search !== shown.search;
    const target = shown.hash && !isKept ? fragmentTarget(shown.hash) : null;
    if (remembered !== undefined) window.scrollTo(0, remembered);
    else if (target) target.scrollIntoView();
    else if (newPage) window.scrollTo(0, 0);
    if (newPage) document.getElementById('main')?.focus({ preventScroll: true });
    if (remembered === undefined) target?.focus({ preventScroll: true });
  }, [shown, history]);
}

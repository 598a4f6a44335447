import type { Location } from 'history';
import { useEffect, useMemo, useRef } from 'react';
import { useHistory } from 'react-router-dom';
import { pageHref } from '../../../document/querystring/paging';
import { readState, statePairs, writeState } from './address';
import type { SearchSetup } from './setup';
import type { SearchAddress } from './useSearch';

/** The router has decoded the path, which `pageHref` undoes. */
export const hrefOf = (pathname: string, search: string): string =>
  pageHref({ pathname, search: '' }, 'page', 1) + search;

/** Keeps a block's state in the browser's address. A run of typing is one step for Back. */
export function usePageAddress(setup: SearchSetup, { pathname, hash }: Location): SearchAddress {
  const history = useHistory();
  const typedEntry = useRef<Location>();

  // Older links have the state after a `#`, which the server never sees.
  useEffect(() => {
    const state = readState(hash.slice(1), setup);
    if (statePairs(state, setup).length > 0 && history.location.hash === hash)
      history.replace(hrefOf(pathname, writeState(history.location.search, state, setup)));
  }, [history, pathname, hash, setup]);

  return useMemo(
    () => ({
      read: () => (history.location.pathname === pathname ? history.location.search : undefined),
      write(search, isTyping) {
        const { location } = history;
        const continues = location === typedEntry.current && isTyping;
        history[continues || search === location.search ? 'replace' : 'push'](
          hrefOf(pathname, search),
        );
        typedEntry.current = isTyping ? history.location : undefined;
      },
    }),
    [history, pathname],
  );
}

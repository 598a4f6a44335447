import type { Location } from 'history';
import { useEffect, useRef } from 'react';
import { useStore } from 'react-redux';
import { useHistory, useLocation } from 'react-router-dom';
import { isAbsoluteUrl } from '../../document/urls';
import { useAppSelector } from '../../reducers/hooks';
import { updatePage } from '../../reducers/page';
import type { Content } from '../../registry/types/content';
import type { AppState, AppStore } from '../../registry/types/requests';
import type { RouteDefinition } from '../../registry/types/routes';
import { loadPage } from './loadPage';
import { tokenWasRefused } from './tokenWasRefused';

function differsOnlyInFragment(a: Location, b: Location): boolean {
  return a.pathname === b.pathname && a.search === b.search && a.hash !== b.hash;
}

/** Paging and searching change only the query, and need not wait for the same content again. */
function contentAtHand({ page, content }: AppState, from: Location, to: Location): Content | null {
  const isSame = from.pathname === to.pathname && from.search !== to.search;
  return isSame && !page.loading && page.status === 200 ? content.data : null;
}

/** The location whose data has arrived. The old page stays up while the next one loads. */
export function useShownLocation(routes: RouteDefinition[]): Location {
  const store = useStore() as AppStore;
  const history = useHistory();
  const location = useLocation();
  const first = useRef(location);
  const requested = useRef(location);

  useEffect(() => {
    const previous = requested.current;
    if (location === previous) return;
    requested.current = location;
    if (differsOnlyInFragment(location, previous) && !store.getState().page.loading) {
      store.dispatch(updatePage({ location }));
      return;
    }
    const isCurrent = (): boolean => requested.current === location;
    const content = contentAtHand(store.getState(), previous, location);
    void loadPage({ store, routes, location, content, isCurrent }).then(
      async ({ status, redirect, fault }) => {
        if (fault) console.error(fault);
        // The server may have a file or a route at that address, and it ends a login that has lapsed.
        const needsServer = status === 404 || (status === 403 && (await tokenWasRefused(store)));
        if (!isCurrent()) return;
        if (needsServer) window.location.reload();
        else if (redirect && isAbsoluteUrl(redirect)) window.location.replace(redirect);
        else if (redirect) history.replace(redirect + location.hash);
      },
    );
  }, [location, store, routes, history]);

  return useAppSelector((state) => state.page.location) ?? first.current;
}

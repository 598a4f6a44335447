import type { Location } from 'history';
import { useEffect, useRef } from 'react';
import { useStore } from 'react-redux';
import { useHistory, useLocation } from 'react-router-dom';
import { useAppSelector } from '../../reducers/hooks';
import { updatePage } from '../../reducers/page';
import type { AppStore } from '../../registry/types/requests';
import type { RouteDefinition } from '../../registry/types/routes';
import { loadPage } from './loadPage';

function differsOnlyInFragment(a: Location, b: Location): boolean {
  return a.pathname === b.pathname && a.search === b.search && a.hash !== b.hash;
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
    void loadPage({ store, routes, location, isCurrent }).then(({ redirect, fault }) => {
      if (fault) console.error(fault);
      if (!redirect || !isCurrent()) return;
      history.replace({ ...location, pathname: redirect.replace(/\?.*/s, '') });
    });
  }, [location, store, routes, history]);

  return useAppSelector((state) => state.page.location) ?? first.current;
}

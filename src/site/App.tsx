import type { History } from 'history';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { RawIntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import { Route, Router } from 'react-router-dom';
import type { Store } from 'redux';
import { useAppSelector } from '../reducers/hooks';
import type { AppStore } from '../registry/types/requests';
import type { RouteDefinition } from '../registry/types/routes';
import { SiteHead } from './head/SiteHead';
import { intlFor } from './i18n/intlFor';
import { RenderFailuresContext } from './RenderFailures';
import { AppExtras } from './routing/AppExtras';
import { Page } from './routing/Page';
import { useArrival } from './routing/useArrival';
import { useShownLocation } from './routing/useShownLocation';
import { SlotRenderer } from './SlotRenderer';

interface SiteProps {
  routes: RouteDefinition[];
  reportFailure?: (id: string) => void;
}

interface AppProps extends SiteProps {
  store: AppStore;
  history: History;
}

function Site({ routes, reportFailure: report }: SiteProps): ReactElement {
  const language = useAppSelector((state) => state.intl);
  const loading = useAppSelector((state) => state.page.loading);
  const known = useAppSelector((state) => state.page.failedParts);
  const failures = useMemo(() => ({ known, report }), [known, report]);
  const location = useShownLocation(routes);
  useArrival(location);
  return (
    <RawIntlProvider value={intlFor(language)}>
      <Route location={location}>
        <RenderFailuresContext.Provider value={failures}>
          <SiteHead />
          {loading && <div className="q-loading-bar" />}
          <SlotRenderer name="aboveApp" />
          <Page routes={routes} />
          <AppExtras />
        </RenderFailuresContext.Provider>
      </Route>
    </RawIntlProvider>
  );
}

export function App({ store, history, ...site }: AppProps): ReactElement {
  return (
    <Provider store={store as Store}>
      <Router history={history}>
        <Site {...site} />
      </Router>
    </Provider>
  );
}

import type { ReactElement } from 'react';
import { useHistory, useLocation, Route } from 'react-router-dom';
import { useAppSelector } from '../../reducers/hooks';
import type { RouteDefinition } from '../../registry/types/routes';
import { BlockBoundary } from '../blocks/BlockBoundary';
import { Layout } from '../layout/Layout';
import { ErrorView } from '../views/ErrorView';
import { findRoute } from './findRoute';

/** The route's component, or the error view for the page's status, inside the site's layout. */
export function Page({ routes }: { routes: RouteDefinition[] }): ReactElement {
  const history = useHistory();
  const location = useLocation();
  const status = useAppSelector((state) => state.page.status);
  const loaded = useAppSelector((state) => state.page.routeData);
  const found = status === 200 ? findRoute(routes, location.pathname) : undefined;
  if (!found) {
    return (
      <Layout>
        <ErrorView status={status} />
      </Layout>
    );
  }

  const { route, match } = found;
  const body = (
    <BlockBoundary fallback={<ErrorView status={500} />} resetKey={location}>
      <Route path={route.path} exact={route.exact}>
        <route.component {...{ history, location, match, route, loaded }} />
      </Route>
    </BlockBoundary>
  );
  return route.bare ? body : <Layout showsContent={route.showsContent}>{body}</Layout>;
}

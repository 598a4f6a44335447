import { matchPath } from 'react-router-dom';
import type { RouteDefinition, RouteLoaderContext } from '../../registry/types/routes';

export interface FoundRoute {
  route: RouteDefinition;
  match: RouteLoaderContext['match'];
}

export function findRoute(routes: RouteDefinition[], pathname: string): FoundRoute | undefined {
  for (const route of routes) {
    const match = matchPath(pathname, { path: route.path, exact: route.exact });
    if (match) return { route, match };
  }
  return undefined;
}

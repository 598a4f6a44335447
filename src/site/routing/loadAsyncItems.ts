import { matchPath } from 'react-router-dom';
import { setAsyncProp } from '../../reducers/page';
import { config } from '../../registry/config';
import type { AsyncItem, RouteDefinition, RouteLoaderContext } from '../../registry/types/routes';
import type { WithAsyncItems } from './asyncConnect';
import { sendable, within } from './loaderLimits';

function extended(own: AsyncItem[], pathname: string): AsyncItem[] {
  return config.settings.asyncPropsExtenders
    .filter(({ path, exact }) => matchPath(pathname, { path: path || '/', exact }))
    .reduce((list, { extend }) => {
      try {
        // Extenders push to the list that they get, so each gets a new one.
        const copy = [...list];
        return extend(copy) ?? copy;
      } catch (error) {
        console.error(`An asyncPropsExtender threw on ${pathname}:`, error);
        return list;
      }
    }, own);
}

/** A route's own items decide its status. What extenders add is an extra, and may fail or be late. */
export async function loadAsyncItems(
  route: RouteDefinition,
  context: RouteLoaderContext,
  isCurrent: () => boolean,
): Promise<void> {
  const own = (route.component as WithAsyncItems).reduxAsyncConnect ?? [];
  const { pathname } = context.location;
  const load = async ({ key, promise }: AsyncItem): Promise<void> => {
    const value = await promise(context);
    if (key && isCurrent()) context.dispatch(setAsyncProp(key, sendable(value)));
  };
  const loadExtra = (item: AsyncItem): Promise<void> =>
    within(config.settings.blockLoaderTimeout, load(item)).catch((error: unknown) =>
      console.error(`The async prop "${item.key}" failed or was late on ${pathname}:`, error),
    );
  await Promise.all(
    extended(own, pathname).map((item) => (own.includes(item) ? load(item) : loadExtra(item))),
  );
}

import type { Location } from 'history';
import { matchPath } from 'react-router-dom';
import { getContent, getNavigation, getSite } from '../../actions';
import { getBaseUrl } from '../../document/appUrls';
import { setAsyncProp, updatePage } from '../../reducers/page';
import type { PageState } from '../../reducers/page';
import { config } from '../../registry/config';
import type { Content } from '../../registry/types/content';
import type { AppStore } from '../../registry/types/requests';
import type { AsyncItem, RouteDefinition, RouteLoaderContext } from '../../registry/types/routes';
import { loadBlocks } from '../blocks/blockLoaders';
import { intlFor } from '../i18n/intlFor';
import { updateLanguage } from '../i18n/updateLanguage';
import type { WithAsyncItems } from './asyncConnect';
import { findRoute } from './findRoute';
import { outcomeOf } from './pageOutcome';
import type { PageOutcome } from './pageOutcome';

interface Options {
  store: AppStore;
  routes: RouteDefinition[];
  location: Location;
  /** False once a later navigation has taken over. */
  isCurrent?: () => boolean;
}

const ignore = (): void => undefined;

/** A route's own items decide its status. What extenders add is an extra, and may fail. */
function loadAsyncItems(route: RouteDefinition, context: RouteLoaderContext): Promise<unknown> {
  const own = (route.component as WithAsyncItems).reduxAsyncConnect ?? [];
  const { pathname } = context.location;
  const items = config.settings.asyncPropsExtenders
    .filter(({ path, exact }) => matchPath(pathname, { path: path || '/', exact }))
    // Extenders push to the list that they get, so each page gives them a new one.
    .reduce((list, { extend }) => extend(list) ?? list, [...own]);
  const load = async ({ key, promise }: AsyncItem): Promise<void> => {
    const value = await promise(context);
    if (key) context.dispatch(setAsyncProp(key, value));
  };
  return Promise.all(
    items.map((item) =>
      load(item).catch((error: unknown) => {
        if (own.includes(item)) throw error;
        console.error(`The async prop "${item.key}" failed on ${pathname}:`, error);
      }),
    ),
  );
}

/** What surrounds any page: the site's settings, its navigation and the language. */
async function loadFrame(store: AppStore, content: Promise<Content>): Promise<void> {
  const { site, navigation } = store.getState();
  const navigationIfAbsent = (error: unknown): unknown => {
    const { status } = outcomeOf(error, false);
    const needed = status >= 400 && status < 500 && !navigation.loaded;
    return needed && store.dispatch(getNavigation('', config.settings.navDepth)).catch(ignore);
  };
  await Promise.all([
    site.loaded || store.dispatch(getSite()).catch(ignore),
    content.catch(navigationIfAbsent),
  ]);
  await updateLanguage(store).catch(console.error);
}

/** Loads all that a location shows, in parallel, on the server and in the browser alike. */
export async function loadPage(options: Options): Promise<PageOutcome> {
  const { store, routes, location, isCurrent = () => true } = options;
  const { dispatch } = store;
  const found = findRoute(routes, location.pathname);
  const path = getBaseUrl(location.pathname);
  const currentIntl = (): RouteLoaderContext['intl'] => intlFor(store.getState().intl);

  dispatch(updatePage({ loading: true }));
  const content = dispatch<Content>(getContent(path));
  const frame = loadFrame(store, content);
  let loaded: Pick<PageState, 'routeData' | 'blockData'> = { routeData: undefined, blockData: {} };
  let outcome: PageOutcome = { status: found ? 200 : 404 };

  if (found) {
    const { route, match } = found;
    const context = { store, dispatch, location, path, match, content, intl: currentIntl() };
    const showsBlocks = route.showsContent && frame.then(() => content);
    try {
      const [routeData, blockData] = await Promise.all([
        (async () => route.loader?.(context))(),
        showsBlocks
          ? showsBlocks.then((page) => loadBlocks(page, { ...context, intl: currentIntl() }))
          : {},
        (async () => loadAsyncItems(route, context))(),
        // A component from `loadable` would otherwise show an empty page until its code arrives.
        (route.component as { load?: () => Promise<unknown> }).load?.(),
      ]);
      loaded = { routeData, blockData };
    } catch (error) {
      outcome = outcomeOf(error, Boolean(store.getState().userSession.token));
    }
  }

  await frame;
  if (isCurrent() && !outcome.redirect) {
    const { status } = outcome;
    dispatch(updatePage({ ...loaded, location, status, failedBlocks: [], loading: false }));
  }
  return outcome;
}

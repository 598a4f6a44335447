import type { Location } from 'history';
import { getContent, getNavigation, getSite } from '../../actions';
import { getBaseUrl } from '../../document/appUrls';
import { updatePage } from '../../reducers/page';
import type { PageState } from '../../reducers/page';
import { config } from '../../registry/config';
import type { Content } from '../../registry/types/content';
import type { AppStore } from '../../registry/types/requests';
import type { RouteDefinition, RouteLoaderContext } from '../../registry/types/routes';
import { loadBlocks } from '../blocks/blockLoaders';
import { intlFor } from '../i18n/intlFor';
import { updateLanguage } from '../i18n/updateLanguage';
import { findRoute } from './findRoute';
import { loadAsyncItems } from './loadAsyncItems';
import { sendable, within } from './loaderLimits';
import { outcomeOf } from './pageOutcome';
import type { PageOutcome } from './pageOutcome';

interface Options {
  store: AppStore;
  routes: RouteDefinition[];
  location: Location;
  /** The content at this path, if it is at hand. */
  content?: Content | null;
  /** False once a later navigation has taken over. */
  isCurrent?: () => boolean;
}

const ROUTE_LIMIT_MS = 30_000;

const ignore = (): void => undefined;

/** Where a redirect leads. Moved content keeps its screen, such as `/edit`, and its query. */
function destinationOf(target: string, { pathname, search }: Location, path: string): string {
  if (target.includes('?')) return target;
  const screen = pathname.slice(path.length).replace(/\/+$/, '');
  return (screen ? target.replace(/\/$/, '') + screen : target) + search;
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
  const matched = findRoute(routes, location.pathname);
  // An endpoint answers too, but with no content.
  const found =
    matched?.route.showsContent && location.pathname.includes('/@') ? undefined : matched;
  const path = getBaseUrl(location.pathname);
  const currentIntl = (): RouteLoaderContext['intl'] => intlFor(store.getState().intl);

  dispatch(updatePage({ loading: true }));
  const content = options.content
    ? Promise.resolve(options.content)
    : dispatch<Content>(getContent(path));
  const frame = loadFrame(store, content);
  let loaded: Pick<PageState, 'routeData' | 'blockData'> = { routeData: undefined, blockData: {} };
  let outcome: PageOutcome = { status: found ? 200 : 404 };

  if (found) {
    const { route, match } = found;
    const context = { store, dispatch, location, path, match, content, intl: currentIntl() };
    const showsBlocks = route.showsContent && frame.then(() => content);
    try {
      const [routeData, blockData] = await within(
        ROUTE_LIMIT_MS,
        Promise.all([
          (async () => sendable(await route.loader?.(context)))(),
          showsBlocks
            ? showsBlocks.then((page) => loadBlocks(page, { ...context, intl: currentIntl() }))
            : {},
          loadAsyncItems(route, context, isCurrent),
          // A component from `loadable` would otherwise show an empty page until its code arrives.
          (route.component as { load?: () => Promise<unknown> }).load?.(),
        ]),
      );
      loaded = { routeData, blockData };
    } catch (error) {
      outcome = outcomeOf(error, Boolean(store.getState().userSession.token));
      if (outcome.redirect) outcome.redirect = destinationOf(outcome.redirect, location, path);
    }
  }

  await frame;
  if (isCurrent() && !outcome.redirect) {
    const { status } = outcome;
    dispatch(updatePage({ ...loaded, location, status, failedParts: [], loading: false }));
  }
  return outcome;
}

import type { Location } from 'history';
import type { IntlShape } from 'react-intl';
import type { match } from 'react-router';
import type { Content } from './content';
import type { AppDispatch, AppStore } from './requests';
import type { AnyComponent } from './schema';

export interface LoaderContext {
  store: AppStore;
  dispatch: AppDispatch;
  location: Location;
  /** The content's path: the address without a trailing route such as `/edit`. */
  path: string;
  intl: IntlShape;
}

export interface RouteLoaderContext extends LoaderContext {
  match: match<Record<string, string | undefined>>;
  /** The content at `path`, which is being fetched at the same time. Rejects if there is none. */
  content: Promise<Content>;
}

export interface RouteDefinition {
  path: string | string[];
  exact?: boolean;
  component: AnyComponent;
  /** Runs first. Its result is the component's `loaded`; a rejection's `status` is the page's. */
  loader?: (context: RouteLoaderContext) => unknown;
  /** Leave out the site's header, breadcrumbs and footer. */
  bare?: boolean;
  /** The route shows the content's blocks: it needs the content, and their loaders run. */
  showsContent?: boolean;
}

/** What `promise` gives is kept in `state.reduxAsyncConnect[key]`. */
export interface AsyncItem {
  key?: string;
  promise: (context: RouteLoaderContext) => unknown;
}

export interface AsyncPropsExtender {
  path: string | string[];
  exact?: boolean;
  extend: (items: AsyncItem[]) => AsyncItem[];
}

export type PathPattern = string | { path: string | string[]; exact?: boolean; strict?: boolean };

export interface AppExtra {
  /** A route prefix. With `''` the component mounts once and stays for the whole visit. */
  match: PathPattern;
  ignore?: PathPattern | RegExp;
  component: AnyComponent;
  props?: Record<string, unknown>;
}

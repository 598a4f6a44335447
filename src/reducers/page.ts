import type { Location } from 'history';
import type { UnknownAction } from 'redux';

export interface LanguageWishes {
  /** What the reader picked, from the language cookie. */
  chosen?: string;
  /** From `Accept-Language`, best first. */
  accepted: string[];
}

export interface PageState {
  /** True from the start of a navigation until its page shows. */
  loading: boolean;
  /** Where the page on show is. During a navigation, the address bar is already further. */
  location?: Location;
  status: number;
  /** What the route's loader gave. */
  routeData?: unknown;
  /** What the blocks' loaders gave. An entry without `value` is a loader that failed. */
  blockData: Record<string, { value?: unknown }>;
  /** Blocks, slot components and extras that threw on the server. The browser leaves them out too. */
  failedParts: string[];
  languageWishes: LanguageWishes;
}

declare module '../registry/types/requests' {
  interface AppState {
    page: PageState;
    reduxAsyncConnect: Record<string, unknown>;
  }
}

const UPDATE_PAGE = 'QUOIN_UPDATE_PAGE';
const SET_ASYNC_PROP = 'QUOIN_SET_ASYNC_PROP';

export const updatePage = (change: Partial<PageState>): UnknownAction => ({
  type: UPDATE_PAGE,
  change,
});

export const setAsyncProp = (key: string, value: unknown): UnknownAction => ({
  type: SET_ASYNC_PROP,
  key,
  value,
});

export const initialPage: PageState = {
  loading: false,
  status: 200,
  blockData: {},
  failedParts: [],
  languageWishes: { accepted: [] },
};

export function page(state: PageState = initialPage, action: UnknownAction): PageState {
  return action.type === UPDATE_PAGE ? { ...state, ...(action.change as PageState) } : state;
}

export function reduxAsyncConnect(
  state: Record<string, unknown> = {},
  action: UnknownAction,
): Record<string, unknown> {
  return action.type === SET_ASYNC_PROP ? { ...state, [String(action.key)]: action.value } : state;
}

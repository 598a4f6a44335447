import type { Store, UnknownAction } from 'redux';

export interface ApiRequest {
  op?: 'get' | 'post' | 'put' | 'patch' | 'del';
  path?: string;
  data?: unknown;
  params?: Record<string, unknown>;
  headers?: Record<string, string>;
}

export interface RequestAction {
  type: string;
  request: ApiRequest | ApiRequest[];
  mode?: 'serial' | 'parallel';
  subrequest?: string | null;
  [extra: string]: unknown;
}

/** The Redux state. `reducers/` adds Quoin's slices to it, and an add-on can add its own. */
export interface AppState {
  [slice: string]: unknown;
}

export interface AppDispatch {
  <Result = unknown>(action: RequestAction): Promise<Result>;
  <Result>(thunk: (dispatch: AppDispatch, getState: () => AppState) => Result): Result;
  <Action extends UnknownAction>(action: Action): Action;
}

export type AppStore = Omit<Store<AppState>, 'dispatch'> & { dispatch: AppDispatch };

export interface ApiExpander {
  match: string;
  querystring?: unknown;
  [actionType: string]: unknown;
}

export interface RequestSettings {
  apiExpanders: ApiExpander[];
}

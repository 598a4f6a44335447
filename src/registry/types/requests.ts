import type { Middleware, Store, UnknownAction } from 'redux';

/** A request as it is about to leave. */
export interface OutgoingRequest {
  method: string;
  /** An encoded backend path with its query and without `/++api++`; absolute when `external`. */
  url: string;
  /** An external request never carries the user's credentials. */
  external: boolean;
  /** With lower-case names. */
  headers: Record<string, string>;
  body?: string | FormData;
}

export interface ApiResponse {
  status: number;
  headers: Record<string, string>;
  /** Parsed if it is JSON, otherwise the text. */
  body: unknown;
}

type Awaitable<Value> = Value | Promise<Value>;

export type MockResponse = Partial<ApiResponse>;

/** Options that the whole site, a named endpoint or one request can set. */
export interface RequestOptions {
  headers?: Record<string, string>;
  /** May change the request, return another one, or return `false` to cancel it. */
  beforeSend?: (request: ApiRequest, state: AppState) => Awaitable<unknown>;
  /** What it returns, unless undefined, replaces the body of a 2xx response. */
  onResponse?: (body: unknown, response: ApiResponse) => Awaitable<unknown>;
  /** Returns false to make a 2xx response a failure. */
  successTest?: (body: unknown, response: ApiResponse) => boolean;
  /** Answers in place of the network. A function lets a request through by returning nothing. */
  mock?: MockResponse | ((request: OutgoingRequest) => Awaitable<MockResponse | undefined>);
  /** Milliseconds for which a read's response is reused. `true` is until the next write. */
  cache?: number | boolean;
  /** Milliseconds; 0 is no limit. Unless set, reads get 30 seconds and writes no limit. */
  timeout?: number;
}

export interface Endpoint extends RequestOptions {
  op?: 'get' | 'post' | 'put' | 'patch' | 'del';
  /** In `settings.endpoints`, a template such as `/follow/{id}{/page}`. */
  path?: string;
  params?: Record<string, unknown>;
  /** The body's media type, or `json` or `form`. */
  type?: string;
  /** Marks a POST that changes nothing, so that it is ordered and cached as a read. */
  readOnly?: boolean;
}

export interface ApiRequest extends Endpoint {
  /** A key of `settings.endpoints`. */
  endpoint?: string;
  /** What fills the endpoint's template. */
  values?: Record<string, string | number | boolean | null | undefined>;
  data?: unknown;
  attach?: Array<[field: string, file: Blob, filename?: string]>;
  signal?: AbortSignal;
  onUploadProgress?: (loaded: number, total: number) => void;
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

type Query = Record<string, unknown>;

/** Every other key is an action type, with the names to add to its `expand` parameter. */
export interface ApiExpander {
  match: string;
  querystring?: Query | ((config: { settings: Query }, soFar: Query) => Query);
  [actionType: string]: unknown;
}

export interface RequestSettings {
  apiExpanders: ApiExpander[];
  endpoints: Record<string, string | Endpoint>;
  requestDefaults: RequestOptions;
  /** Action types that report a redirect rather than follow it, and that fill `state.apierror`. */
  actions_raising_api_errors: string[];
  storeExtenders: Array<(middleware: Middleware[]) => Middleware[]>;
  /** Slices that the server leaves out of the state it sends to the browser. */
  initialReducersBlacklist: string[];
  defaultPageSize: number;
  /** Sends the queries of listings as GET requests, which a cache can keep. */
  querystringSearchGet: boolean;
  isMultilingual: boolean;
}

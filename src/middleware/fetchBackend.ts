export interface BackendFetchOptions {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  signal?: AbortSignal;
}

type BackendFetch = (path: string, options?: BackendFetchOptions) => Promise<Response>;

let provided: BackendFetch | undefined;

export function provideBackendFetch(implementation: BackendFetch): void {
  provided = implementation;
}

/**
 * For server middleware and loaders: asks the backend, embedded or not, as the one whose request
 * is in progress. `path` is percent-encoded and without `/++api++`. Redirects are not followed.
 */
export async function fetchBackend(path: string, options?: BackendFetchOptions): Promise<Response> {
  if (!provided) throw new Error('fetchBackend works on the server only.');
  return provided(path, options);
}

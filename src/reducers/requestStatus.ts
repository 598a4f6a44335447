import type { ApiError } from '../middleware/errors';

export interface RequestStatus {
  loading: boolean;
  loaded: boolean;
  error: ApiError | null;
}

/** What the API middleware dispatches. `result` is there on success only. */
export interface ResultAction<Result = unknown> {
  type: string;
  subrequest?: string | null;
  result: Result;
  error?: ApiError;
}

export const idle: RequestStatus = { loading: false, loaded: false, error: null };

/** The status that `action` reports, if it is a step of a request of this `type`. */
export function statusOf(action: ResultAction, type: string): RequestStatus | undefined {
  if (!action.type.startsWith(type)) return undefined;
  switch (action.type.slice(type.length)) {
    case '_PENDING':
      return { ...idle, loading: true };
    case '_SUCCESS':
      return { ...idle, loaded: true };
    case '_FAIL':
      // Cancelling is not an error: what was loaded before stays.
      return action.error?.code === 'ABORTED' ? idle : { ...idle, error: action.error ?? null };
    default:
      return undefined;
  }
}

/** A read keeps its data while pending, replaces it on success and empties it on failure. */
export function afterRead<Data extends object>(
  previous: Data | undefined,
  status: RequestStatus,
  empty: Data,
  loaded: () => Data,
): Data & RequestStatus {
  const data = status.loaded ? loaded() : status.error ? empty : undefined;
  return { ...empty, ...previous, ...data, ...status };
}

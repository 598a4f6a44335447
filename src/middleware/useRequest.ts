import { useCallback, useEffect, useRef, useState } from 'react';
import { useAppDispatch } from '../reducers/hooks';
import type { ApiRequest, RequestAction } from '../registry/types/requests';
import { toApiError, type ApiError } from './errors';

type Described = ApiRequest | RequestAction;

interface RequestState<Result> {
  status: 'idle' | 'loading' | 'success' | 'error';
  /** The last result. It stays while the next one loads. */
  data?: Result;
  error?: ApiError;
}

export interface RequestHandle<Result, Args extends unknown[]> extends RequestState<Result> {
  /** Settles as a dispatched request does. The state follows only the latest run. */
  run: (...args: Args) => Promise<Result>;
  abort: () => void;
  /** Back to `idle`. A request under way goes on, but its outcome no longer shows. */
  reset: () => void;
  /** To spread on a semantic-ui-react `Button`. */
  controlProps: Record<'loading' | 'disabled' | 'negative' | 'positive' | 'aria-busy', boolean>;
}

function abortableAction(described: Described, controller: AbortController): RequestAction {
  const attach = (request: ApiRequest): ApiRequest => {
    if (request.signal?.aborted) controller.abort();
    request.signal?.addEventListener('abort', () => controller.abort(), { once: true });
    return { ...request, signal: controller.signal };
  };
  if (!('request' in described)) return { type: 'REQUEST', request: attach(described) };
  const { request } = described;
  return { ...described, request: Array.isArray(request) ? request.map(attach) : attach(request) };
}

/** `source` is a request, a request action, or a function that makes either from `run`'s arguments. */
export function useRequest<Result = unknown, Args extends unknown[] = []>(
  source: Described | ((...args: Args) => Described),
): RequestHandle<Result, Args> {
  const dispatch = useAppDispatch();
  const [state, setState] = useState<RequestState<Result>>({ status: 'idle' });
  const latestRun = useRef<AbortController>();
  const latestSource = useRef(source);
  useEffect(() => {
    latestSource.current = source;
  });

  const run = useCallback(
    (...args: Args): Promise<Result> => {
      const { current } = latestSource;
      const described = typeof current === 'function' ? current(...args) : current;
      const controller = new AbortController();
      latestRun.current = controller;
      const show: typeof setState = (next) => {
        if (latestRun.current === controller) setState(next);
      };
      show(({ data }) => ({ status: 'loading', data }));
      const promise = dispatch<Result>(abortableAction(described, controller));
      promise.then(
        (data) => show({ status: 'success', data }),
        (cause: unknown) => {
          const error = toApiError(cause);
          show(({ data }) =>
            error.code === 'ABORTED' ? { status: 'idle', data } : { status: 'error', error },
          );
        },
      );
      return promise;
    },
    [dispatch],
  );
  const abort = useCallback(() => latestRun.current?.abort(), []);
  const reset = useCallback(() => {
    latestRun.current = undefined;
    setState({ status: 'idle' });
  }, []);

  const loading = state.status === 'loading';
  const controlProps = {
    loading,
    disabled: loading,
    negative: state.status === 'error',
    positive: state.status === 'success',
    'aria-busy': loading,
  };
  return { ...state, run, abort, reset, controlProps };
}

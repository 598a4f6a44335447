import { errorMessage } from 'quoin-cms';
import type { useAppDispatch } from 'quoin-cms';
import { fieldsOf } from '../stored';
import { keyOf } from './buildRequest';
import { readReply } from './readReply';
import type { Answer, ProviderError, ProviderRequest } from './types';

type Dispatch = ReturnType<typeof useAppDispatch>;

const CACHE_MS = 60_000;

/** By store, so that readers never share a reply. */
const underWay = new WeakMap<Dispatch, Map<string, Promise<Answer>>>();

function errorOf(failure: unknown): ProviderError {
  const { status } = fieldsOf(failure);
  if (status === 401 || status === 403) return { code: 'forbidden' };
  if (status === 404) return { code: 'notFound' };
  return { code: 'failed', detail: errorMessage(failure) };
}

async function send(dispatch: Dispatch, request: ProviderRequest): Promise<Answer> {
  const { path, ...data } = request;
  try {
    const reply = await dispatch({
      type: 'GET_PROVIDER_DATA',
      subrequest: keyOf(request),
      request: {
        op: 'post',
        path: `${path}/@connector-data`,
        data,
        readOnly: true,
        cache: CACHE_MS,
      },
    });
    return readReply(reply);
  } catch (failure) {
    const error = errorOf(failure);
    if (error.code !== 'notFound') return { error };
    // A backend without the endpoint answers just as it does for an item that is gone.
    return dispatch({ type: 'GET_PROVIDER', subrequest: path, request: { path } }).then(
      (): Answer => ({ error: { code: 'unsupported' } }),
      (cause: unknown) => ({ error: errorOf(cause) }),
    );
  }
}

/** Never rejects. Equal requests share one call. */
export function fetchProvider(dispatch: Dispatch, request: ProviderRequest): Promise<Answer> {
  const calls = underWay.get(dispatch) ?? new Map<string, Promise<Answer>>();
  underWay.set(dispatch, calls);
  const key = keyOf(request);
  const call = calls.get(key) ?? send(dispatch, request).finally(() => calls.delete(key));
  calls.set(key, call);
  return call;
}

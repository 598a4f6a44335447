import type { Middleware, UnknownAction } from 'redux';
import { SET_APIERROR } from '../actions/types';
import { isRecord } from '../document/guards';
import { config } from '../registry/config';
import type { RequestAction } from '../registry/types/requests';
import { allowUncaught } from './allowUncaught';
import { toApiError, type ApiError } from './errors';
import { ReadOrder } from './ReadOrder';
import { isRead } from './request/endpoints';
import type { RequestContext } from './request/exchange';
import { perform } from './request/perform';
import { ReplyCache } from './request/ReplyCache';
import type { Transport } from './transport';

const RAISED_STATUSES = [301, 401, 408, 504];

function isRequestAction(action: unknown): action is RequestAction {
  return isRecord(action) && Boolean(action.request);
}

async function performAll(
  { request, mode }: RequestAction,
  context: RequestContext,
): Promise<unknown> {
  if (!Array.isArray(request)) return perform(request, context);
  if (mode !== 'serial') return Promise.all(request.map((item) => perform(item, context)));
  const results = [];
  for (const item of request) results.push(await perform(item, context));
  return results;
}

function failureActions(base: UnknownAction, error: ApiError): UnknownAction[] {
  const failure = { ...base, type: `${base.type}_FAIL`, error };
  const connectionRefused = error.code === 'UNREACHABLE';
  const raised =
    RAISED_STATUSES.includes(error.status) &&
    config.settings.actions_raising_api_errors.includes(base.type);
  if (!connectionRefused && !raised) return [failure];
  return [
    { ...base, type: SET_APIERROR, error, statusCode: error.status, connectionRefused },
    failure,
  ];
}

/** Turns an action with `request` into `_PENDING`, then `_SUCCESS` or `_FAIL`. */
export function apiMiddleware(transport: Transport): Middleware {
  return ({ dispatch, getState }) => {
    const cache = new ReplyCache();
    const order = new ReadOrder();

    async function run(action: RequestAction): Promise<unknown> {
      const { request, mode: _mode, ...base } = action;
      const { type } = base;
      const settle = [request].flat().every(isRead) ? order.start(base) : undefined;
      const report = (outcome: UnknownAction[]): void => {
        for (const step of settle?.(outcome) ?? outcome) dispatch(step);
      };
      dispatch({ ...base, type: `${type}_PENDING` });
      const result = await performAll(action, { type, transport, cache, getState }).catch(
        (cause) => {
          const error = toApiError(cause);
          report(failureActions(base, error));
          throw error;
        },
      );
      report([{ ...base, type: `${type}_SUCCESS`, result }]);
      return result;
    }

    return (next) => (action) =>
      isRequestAction(action) ? allowUncaught(run(action)) : next(action);
  };
}

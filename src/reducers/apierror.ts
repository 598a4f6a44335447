import { GET_CONTENT, SET_APIERROR } from '../actions/types';
import type { ApiError } from '../middleware/errors';

export interface ApiErrorState {
  error: ApiError | null;
  statusCode: number | null;
  connectionRefused: boolean;
}

const initial: ApiErrorState = { error: null, statusCode: null, connectionRefused: false };

export function apierror(
  state = initial,
  action: ApiErrorState & { type: string; subrequest?: string | null },
): ApiErrorState {
  const { type, error, statusCode, connectionRefused } = action;
  if (type === SET_APIERROR) return { error, statusCode, connectionRefused };
  if (!state.error) return state;
  const leavesPage = type === `${GET_CONTENT}_PENDING` && !action.subrequest;
  const reconnected = state.connectionRefused && type.endsWith('_SUCCESS');
  return leavesPage || reconnected ? initial : state;
}

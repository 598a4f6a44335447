import { LOGIN, LOGIN_RENEW, LOGOUT } from '../actions/types';
import { idle, statusOf, type RequestStatus, type ResultAction } from './requestStatus';

export interface UserSessionState {
  /** Decodable, but not a credential: that stays in the HttpOnly cookie. */
  token: string | null;
  login: RequestStatus;
}

const initial: UserSessionState = { token: null, login: idle };

export function userSession(
  state = initial,
  action: ResultAction<{ token?: string }>,
): UserSessionState {
  const logout = statusOf(action, LOGOUT);
  if (logout) return logout.loading ? state : initial;
  const login = statusOf(action, LOGIN) ?? statusOf(action, LOGIN_RENEW);
  if (!login) return state;
  // A mistyped password must not close an editor that is waiting for a new login.
  return { login, token: login.loaded ? (action.result.token ?? null) : state.token };
}

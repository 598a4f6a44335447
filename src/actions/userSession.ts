import type { RequestAction } from '../registry/types/requests';
import { LOGIN, LOGIN_RENEW, LOGOUT } from './types';

export function login(login: string, password: string): RequestAction {
  return { type: LOGIN, request: { op: 'post', path: '/@login', data: { login, password } } };
}

export function loginRenew(): RequestAction {
  return { type: LOGIN_RENEW, request: { op: 'post', path: '/@login-renew' } };
}

export function logout(): RequestAction {
  return { type: LOGOUT, request: { op: 'post', path: '/@logout' } };
}

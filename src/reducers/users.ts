import { GET_USER, LOGOUT } from '../actions/types';
import { idle, statusOf, type RequestStatus, type ResultAction } from './requestStatus';

export interface User {
  id?: string;
  username?: string;
  fullname?: string | null;
  email?: string | null;
  roles?: string[];
  [key: string]: unknown;
}

export interface UsersState {
  user: User;
  get: RequestStatus;
}

const initial: UsersState = { user: {}, get: idle };

export function users(state = initial, action: ResultAction<User>): UsersState {
  if (statusOf(action, LOGOUT)) return initial;
  const get = statusOf(action, GET_USER);
  if (!get) return state;
  return { ...state, get, user: get.loaded ? action.result : get.error ? {} : state.user };
}

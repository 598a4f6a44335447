import type { RequestAction } from '../registry/types/requests';
import { GET_USER } from './types';

export function getUser(id: string): RequestAction {
  return { type: GET_USER, request: { op: 'get', path: `/@users/${encodeURIComponent(id)}` } };
}

import type { RequestAction } from '../registry/types/requests';
import { below } from './below';
import { GET_SCHEMA, GET_TYPES } from './types';

export function getSchema(type: string, url?: string): RequestAction {
  return { type: GET_SCHEMA, request: { op: 'get', path: below(url, `@types/${type}`) } };
}

export function getTypes(url: string): RequestAction {
  return { type: GET_TYPES, request: { op: 'get', path: below(url, '@types') } };
}

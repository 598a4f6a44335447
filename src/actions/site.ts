import type { RequestAction } from '../registry/types/requests';
import { below } from './below';
import { GET_BREADCRUMBS, GET_NAVIGATION, GET_NAVROOT, GET_SITE, LIST_ACTIONS } from './types';

export function getNavigation(url: string, depth?: number): RequestAction {
  const params = { 'expand.navigation.depth': depth };
  return { type: GET_NAVIGATION, request: { op: 'get', path: below(url, '@navigation'), params } };
}

export function getBreadcrumbs(url: string): RequestAction {
  return { type: GET_BREADCRUMBS, request: { op: 'get', path: below(url, '@breadcrumbs') } };
}

export function listActions(url: string): RequestAction {
  return { type: LIST_ACTIONS, request: { op: 'get', path: below(url, '@actions') } };
}

export function getNavroot(url: string): RequestAction {
  return { type: GET_NAVROOT, request: { op: 'get', path: below(url, '@navroot') } };
}

export function getSite(): RequestAction {
  return { type: GET_SITE, request: { op: 'get', path: '/@site' } };
}

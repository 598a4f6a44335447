import type { ApiRequest, RequestAction } from '../registry/types/requests';
import { below } from './below';
import { GET_WORKFLOW, TRANSITION_WORKFLOW } from './types';

export function getWorkflow(urls: string | string[]): RequestAction {
  const get = (url: string): ApiRequest => ({ op: 'get', path: below(url, '@workflow') });
  return { type: GET_WORKFLOW, request: Array.isArray(urls) ? urls.map(get) : get(urls) };
}

/** Each of `urls` is a transition's `@id`. */
export function transitionWorkflow(
  urls: string | string[],
  includeChildren = false,
): RequestAction {
  const data = { include_children: includeChildren };
  const post = (path: string): ApiRequest => ({ op: 'post', path, data });
  return { type: TRANSITION_WORKFLOW, request: Array.isArray(urls) ? urls.map(post) : post(urls) };
}

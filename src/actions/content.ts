import type { UnknownAction } from 'redux';
import { config } from '../registry/config';
import type { ApiRequest, RequestAction } from '../registry/types/requests';
import { below } from './below';
import {
  CREATE_CONTENT,
  DELETE_CONTENT,
  GET_CONTENT,
  RESET_CONTENT,
  UPDATE_CONTENT,
} from './types';

/** `page` counts from 1, in batches of `settings.defaultPageSize` children. */
export function getContent(
  url: string,
  version: string | number | null = null,
  subrequest: string | null = null,
  page: number | null = null,
  fullobjects = false,
): RequestAction {
  const size = config.settings.defaultPageSize;
  const path =
    version === null || version === ''
      ? url
      : below(url, `@history/${encodeURIComponent(version)}`);
  const params = {
    ...(page && { b_start: size * (page - 1), b_size: size }),
    ...(fullobjects && { fullobjects }),
  };
  return { type: GET_CONTENT, subrequest, request: { op: 'get', path, params } };
}

export function createContent(
  url: string,
  content: object | object[],
  subrequest?: string | null,
  options?: Pick<ApiRequest, 'onUploadProgress' | 'signal'>,
): RequestAction {
  const post = (data: object): ApiRequest => ({ ...options, op: 'post', path: url, data });
  const request = Array.isArray(content) ? content.map(post) : post(content);
  return { type: CREATE_CONTENT, subrequest, mode: 'serial', request };
}

/** With several `urls`, `content` is one change for them all or a list with one for each. */
export function updateContent(
  urls: string | string[],
  content: object | object[],
  headers: Record<string, string> = {},
): RequestAction {
  const patch = (path: string, index = 0): ApiRequest => {
    const data: unknown = Array.isArray(content) ? content[index] : content;
    return { op: 'patch', path, data, headers };
  };
  return { type: UPDATE_CONTENT, request: Array.isArray(urls) ? urls.map(patch) : patch(urls) };
}

export function deleteContent(urls: string | string[]): RequestAction {
  const remove = (path: string): ApiRequest => ({ op: 'del', path });
  const request = Array.isArray(urls) ? urls.map(remove) : remove(urls);
  return { type: DELETE_CONTENT, mode: 'serial', request };
}

export function resetContent(subrequest: string | null = null): UnknownAction {
  return { type: RESET_CONTENT, subrequest };
}

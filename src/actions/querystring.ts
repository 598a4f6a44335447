import type { UnknownAction } from 'redux';
import { querystringBody } from '../document/querystring/requestBody';
import type { Querystring } from '../document/querystring/types';
import { config } from '../registry/config';
import type { ApiRequest, RequestAction } from '../registry/types/requests';
import { below } from './below';
import { GET_QUERYSTRING, GET_QUERYSTRING_RESULTS, RESET_QUERYSTRING_RESULTS } from './types';

/** The indexes that a query can use and sort on. */
export function getQuerystring(url = ''): RequestAction {
  return { type: GET_QUERYSTRING, request: { op: 'get', path: below(url, '@querystring') } };
}

/** Relative paths in the query start at `url`. `page` counts from 1. */
export function getQueryStringResults(
  url: string,
  querystring: Querystring,
  subrequest: string | null = null,
  page: number | null = null,
): RequestAction {
  const path = below(url, '@querystring-search');
  const data = querystringBody(querystring ?? {}, page);
  const request: ApiRequest = config.settings.querystringSearchGet
    ? { op: 'get', path, params: { query: JSON.stringify(data) } }
    : { op: 'post', path, data, readOnly: true };
  return { type: GET_QUERYSTRING_RESULTS, subrequest, request };
}

export function resetQueryStringResults(subrequest: string | null = null): UnknownAction {
  return { type: RESET_QUERYSTRING_RESULTS, subrequest };
}

import type { RequestContext } from '../core/context';
import type { Json } from '../core/Feature';
import { LIMITS } from '../core/limits';
import { integerParam } from './query';

const DEFAULT_SIZE = 25;

export interface Batch {
  start: number;
  size: number;
}

export function batchOf(query: URLSearchParams): Batch {
  return {
    start: integerParam(query, 'b_start', 0, 2 ** 31 - 1) ?? 0,
    size: integerParam(query, 'b_size', 0, LIMITS.batchSize) ?? DEFAULT_SIZE,
  };
}

/** Undefined when everything fits into one batch. */
export function batchLinks(
  { baseUrl, request, query }: RequestContext,
  { start, size }: Batch,
  total: number,
): Json | undefined {
  if (total <= size || size === 0) return undefined;
  const rest = [...query].filter(([name]) => name !== 'b_start');
  const link = (from: number): string =>
    `${baseUrl}${request.url.split('?')[0]}?${new URLSearchParams([['b_start', String(from)], ...rest])}`;
  return {
    '@id': baseUrl + request.url,
    first: link(0),
    last: link(Math.floor((total - 1) / size) * size),
    next: start + size < total ? link(start + size) : undefined,
    prev: start > 0 ? link(Math.max(start - size, 0)) : undefined,
  };
}

import { config } from '../../registry/config';
import { criteriaOf, OPERATION } from './criteria';
import type { Criterion, Querystring } from './types';

// Backends refuse a query without criteria.
const EVERYTHING: Criterion = { i: 'path', o: `${OPERATION}string.absolutePath`, v: '/' };

function wholeNumber(value: unknown): number | undefined {
  return /^\d{1,9}$/.test(String(value).trim()) ? Number(value) : undefined;
}

/** A query's stored numbers as numbers. A `limit` of 0 is none. */
export function batchOf(querystring: Querystring): { size: number; offset: number; limit: number } {
  return {
    size: wholeNumber(querystring.b_size) || config.settings.defaultPageSize,
    offset: wholeNumber(querystring.offset) ?? 0,
    limit: wholeNumber(querystring.limit) ?? 0,
  };
}

export function isDescending({ sort_order: order }: Querystring): boolean {
  return order === true || order === 'descending' || order === 'reverse';
}

function withDepth(row: Criterion, depth: number | undefined): Criterion {
  if (row.i !== 'path') return row;
  const path = row.v ?? '';
  const takesDepth = depth !== undefined && typeof path === 'string' && !path.includes('::');
  return { ...row, v: takesDepth ? `${path}::${depth}` : path };
}

/** What `@querystring-search` is sent for one page of a query. Pages count from 1. */
export function querystringBody(querystring: Querystring, page?: number | null): Querystring {
  const { query, depth, sort_on, sort_order, sort_order_boolean: _, ...rest } = querystring;
  const { limit: _limit, offset: _offset, ...options } = rest;
  const { size, offset, limit } = batchOf(querystring);
  const criteria = criteriaOf(query).map((row) => withDepth(row, wholeNumber(depth)));
  return {
    ...options,
    query: criteria.length > 0 ? criteria : [EVERYTHING],
    ...(sort_on && { sort_on }),
    ...(sort_order != null && {
      sort_order: isDescending(querystring) ? 'descending' : 'ascending',
    }),
    ...(limit > 0 && { limit: limit + offset }),
    b_size: size,
    b_start: page ? (page - 1) * size + offset : (wholeNumber(options.b_start) ?? offset),
  };
}

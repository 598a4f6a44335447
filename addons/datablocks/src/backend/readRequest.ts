import type { Sort } from 'quoin-datatable/query';
import { refusedRequest } from './ConnectorError';
import { criterionFilters, formFilters } from './filters';
import type { AskedFilter } from './filters';
import { LIMITS } from './settings';

export interface DataRequest {
  filters: AskedFilter[];
  sort?: Sort;
  distinct?: string;
  page: number;
  pageSize?: number;
  version?: unknown;
}

const isGiven = (value: unknown): boolean => [value].flat().some((each) => (each ?? '') !== '');

function whole(name: string, value: unknown, most: number): number | undefined {
  if (!isGiven(value)) return undefined;
  const number = typeof value === 'object' ? NaN : Number(value);
  if (Number.isInteger(number) && number >= 1 && number <= most) return number;
  throw refusedRequest(`"${name}" must be a whole number from 1 to ${most}.`);
}

function criteriaOf(given: unknown): unknown[] {
  if (!isGiven(given)) return [];
  try {
    const list: unknown = typeof given === 'string' ? JSON.parse(given) : given;
    if (Array.isArray(list)) return list;
  } catch {
    // Refused below, like anything else that is no list.
  }
  throw refusedRequest('"data_query" must be a list of criteria.');
}

function formOf(query: URLSearchParams, given: unknown): Record<string, unknown> {
  if (isGiven(given) && (typeof given !== 'object' || Array.isArray(given)))
    throw refusedRequest('"form" must be an object.');
  const fromUrl = [...new Set(query.keys())].map((key) => {
    const values = query.getAll(key);
    return [key, values.length === 1 ? values[0] : values];
  });
  return { ...Object.fromEntries(fromUrl), ...Object(given) };
}

export function readRequest(query: URLSearchParams, body: Record<string, unknown>): DataRequest {
  const {
    p,
    nrOfHits,
    sort_on,
    sort_order,
    distinct,
    db_version,
    extra_conditions,
    data_query,
    ...rest
  } = formOf(query, body.form);
  // To ignore it would show rows that the caller meant to leave out.
  if (isGiven(extra_conditions))
    throw refusedRequest('"extra_conditions" is not accepted. Use filters such as "year[gte]".');
  const descending = sort_order === 'descending' || sort_order === 'reverse';
  return {
    filters: [
      ...Object.entries(rest).flatMap(([key, value]) => formFilters(key, value)),
      ...[data_query, body.data_query].flatMap(criteriaOf).flatMap(criterionFilters),
    ],
    sort: typeof sort_on === 'string' ? { column: sort_on, descending } : undefined,
    distinct: typeof distinct === 'string' ? distinct : undefined,
    page: whole('p', p, 1e9) ?? 1,
    pageSize: whole('nrOfHits', nrOfHits, LIMITS.pageSize),
    version: isGiven(db_version) ? db_version : undefined,
  };
}

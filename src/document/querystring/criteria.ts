import { isRecord } from '../guards';
import type { Criterion } from './types';

export const OPERATION = 'plone.app.querystring.operation.';

// An empty path is the root, an empty number of days is today, and other operations take no value.
const NEEDS_VALUE =
  /\.(selection|list|int|reference)\.\w+$|\.(is|isNot|contains|lessThan|largerThan|between)$/;

function isComplete(row: unknown): row is Criterion {
  if (!isRecord(row) || typeof row.i !== 'string' || typeof row.o !== 'string') return false;
  const hasValue = [row.v].flat().some((value) => value != null && value !== '');
  return Boolean(row.i && row.o) && (hasValue || !NEEDS_VALUE.test(row.o));
}

/** The rows of a stored query, without those that are malformed or not yet filled in. */
export function criteriaOf(query: unknown): Criterion[] {
  return Array.isArray(query) ? query.filter(isComplete) : [];
}

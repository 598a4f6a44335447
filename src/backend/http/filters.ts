import { sql } from 'kysely';
import type { Expression, SqlBool } from 'kysely';
import { parseDate } from '../schema/dates';
import { badRequest } from './errors';

/** Whether a column has `text` in it, to the letter. Engines differ on what `like` ignores. */
export function contains(column: string, text: string): Expression<SqlBool> {
  return sql`replace(${sql.ref(column)}, ${text}, '') <> ${sql.ref(column)}`;
}

export function dateParam(query: URLSearchParams, name: string): string | undefined {
  const text = query.get(name);
  if (!text) return undefined;
  const date = parseDate(text);
  if (!date) throw badRequest(`${name} must be a date such as 2030-12-31.`);
  return date;
}

import { sql } from 'kysely';
import type { Expression, SqlBool } from 'kysely';
import type { Context } from '../core/context';
import { badRequest } from '../http/errors';
import { isTrue } from '../http/query';
import { parseDate } from '../schema/dates';
import type { Item } from '../storage/tables';

export interface Criterion {
  /** Never empty. */
  values: string[];
  /** For dates: `min`, `max` or `min:max`. */
  range?: string;
  /** For keywords: `and` asks for all of the values. */
  operator?: string;
}

interface Index {
  matches(criterion: Criterion, context: Context): Expression<SqlBool>;
  sortBy?: keyof Item;
}

function exact(column: keyof Item, convert = (value: string): unknown => value): Index {
  return {
    sortBy: column,
    matches: ({ values }) =>
      sql`${sql.ref(`items.${column}`)} in (${sql.join(values.map(convert))})`,
  };
}

function toDate(text: string): string {
  const stored = parseDate(text);
  if (!stored) throw badRequest(`"${text}" is not a date such as 2030-12-31T18:00:00Z.`);
  return stored;
}

function date(column: keyof Item): Index {
  const stored = sql.ref(`items.${column}`);
  return {
    sortBy: column,
    matches({ values, range }) {
      const dates = values.map(toDate).sort();
      if (range === 'min') return sql`${stored} >= ${dates[0]}`;
      if (range === 'max') return sql`${stored} <= ${dates.at(-1)}`;
      if (range === 'min:max' || range === 'minmax')
        return sql`${stored} between ${dates[0]} and ${dates.at(-1)}`;
      if (range) throw badRequest('A range must be min, max or min:max.');
      return sql`${stored} in (${sql.join(dates)})`;
    },
  };
}

function keywords(name: string): Index {
  return {
    matches: ({ values, operator }) => sql`items.id in (
      select item_id from item_keywords where name = ${name} and value in (${sql.join(values)})
      group by item_id having count(*) >= ${operator === 'and' ? new Set(values).size : 1})`,
  };
}

const folderish: Index = {
  matches({ values }, { site }) {
    const leaves = [...site.types.values()].filter((type) => !type.folderish).map(({ id }) => id);
    return sql`items.type ${isTrue(values[0]) ? sql`not in` : sql`in`} (${sql.join(leaves)})`;
  },
};

/** The catalogue's indexes by their names in Plone, apart from `path` and `SearchableText`. */
export const INDEXES = new Map<string, Index>([
  ['UID', exact('uid')],
  ['id', exact('name')],
  ['getId', exact('name')],
  ['portal_type', exact('type')],
  ['review_state', exact('review_state')],
  ['Creator', exact('creator')],
  ['Language', exact('language')],
  ['sortable_title', exact('sortable_title')],
  ['getObjPositionInParent', exact('position', (value) => Number.parseInt(value) || 0)],
  ['exclude_from_nav', exact('exclude_from_nav', (value) => Number(isTrue(value)))],
  ['is_folderish', folderish],
  ['Subject', keywords('Subject')],
  ['created', date('created')],
  ['modified', date('modified')],
  ['Date', date('modified')],
  ['effective', date('effective')],
  ['expires', date('expires')],
  ['start', date('starts')],
  ['end', date('ends')],
]);

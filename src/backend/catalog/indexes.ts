import { sql } from 'kysely';
import type { Expression, SqlBool } from 'kysely';
import type { Context } from '../core/context';
import { badRequest } from '../http/errors';
import { isTrue } from '../http/query';
import { parseDate } from '../schema/dates';
import type { IndexedWords } from '../storage/Storage';
import type { Item } from '../storage/tables';
import { typedWords } from './typedWords';
import { sortableTitle } from './words';

export interface Criterion {
  /** Never empty. */
  values: string[];
  /** For dates and numbers: `min`, `max` or `min:max`. */
  range?: string;
  /** For keywords: `and` asks for all of the values. */
  operator?: string;
  /** Asks for the items that do not match. */
  not?: boolean;
  /** For keywords: so many items match that it is quicker to test items than to collect them. */
  common?: boolean;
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

/** `absent` is the range that takes in items with no value. */
function ordered(
  column: keyof Item,
  convert: (text: string) => string | number,
  absent?: string,
): Index {
  const stored = sql.ref(`items.${column}`);
  return {
    sortBy: column,
    matches({ values, range }) {
      const limits = values.map(convert).sort((a, b) => (a < b ? -1 : 1));
      const orAbsent = range && range === absent ? sql`or ${stored} is null` : sql``;
      if (range === 'min') return sql`(${stored} >= ${limits[0]} ${orAbsent})`;
      if (range === 'max') return sql`(${stored} <= ${limits.at(-1)} ${orAbsent})`;
      if (range === 'min:max' || range === 'minmax') {
        return sql`${stored} between ${limits[0]} and ${limits.at(-1)}`;
      }
      if (range) throw badRequest('A range must be min, max or min:max.');
      return sql`${stored} in (${sql.join(limits)})`;
    },
  };
}

function toDate(text: string): string {
  const stored = parseDate(text.replaceAll('/', '-'));
  if (!stored) throw badRequest(`"${text}" is not a date such as 2030-12-31T18:00:00Z.`);
  return stored;
}

function toInteger(text: string): number {
  if (!/^\s*-?\d{1,9}\s*$/.test(text)) throw badRequest(`"${text}" is not a whole number.`);
  return Number(text);
}

function keywords(name: string): Index {
  return {
    matches({ values, operator, common }) {
      const rows = sql`from item_keywords where name = ${name} and value in (${sql.join(values)})`;
      if (common) return sql`exists (select 1 ${rows} and item_id = items.id)`;
      const needed = operator === 'and' ? new Set(values).size : 1;
      return sql`items.id in (select item_id ${rows} group by item_id having count(*) >= ${needed})`;
    },
  };
}

function words(field: keyof IndexedWords): Index {
  return {
    matches({ values }, { site }) {
      const typed = typedWords(values.join(' '));
      if (typed.length === 0) return sql`false`;
      return sql`items.id in (select item_id from ${site.storage.fullText.matches(typed, field)} as found)`;
    },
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
  ['Title', { ...words('title'), sortBy: 'sortable_title' }],
  ['Description', words('description')],
  ['sortable_title', exact('sortable_title', sortableTitle)],
  ['getObjPositionInParent', ordered('position', toInteger)],
  ['exclude_from_nav', exact('exclude_from_nav', (value) => Number(isTrue(value)))],
  ['is_folderish', folderish],
  ['isFolderish', folderish],
  ['Subject', keywords('Subject')],
  ['getRawRelatedItems', keywords('related')],
  ['created', ordered('created', toDate)],
  ['modified', ordered('modified', toDate)],
  ['Date', ordered('modified', toDate)],
  // As in Plone, no effective date means "since ever" and no expiry date "for ever".
  ['effective', ordered('effective', toDate, 'max')],
  ['expires', ordered('expires', toDate, 'min')],
  ['start', ordered('starts', toDate)],
  ['end', ordered('ends', toDate)],
]);

import { sql } from 'kysely';
import type { Expression, SqlBool } from 'kysely';
import { listedItems } from '../access/visibility';
import type { ItemQuery } from '../access/visibility';
import type { Context } from '../core/context';
import { LIMITS } from '../core/limits';
import { badRequest } from '../http/errors';
import { atOrBelow, below, pathsDownTo } from '../storage/tree';
import type { Item } from '../storage/tables';
import { INDEXES } from './indexes';
import type { Criterion } from './indexes';
import { typedWords } from './typedWords';

export interface Scope {
  path: string;
  /** 0 is the item itself, 1 its children, 2 their children too. Absent, the item and all below it. */
  depth?: number;
}

export interface Search {
  /** Results lie in any of these. Never empty. */
  paths: Scope[];
  except?: Item;
  text: string;
  criteria: Array<[index: string, criterion: Criterion]>;
  sort: Array<[index: string, direction: 'asc' | 'desc']>;
}

function within({ path, depth = -1 }: Scope): Expression<SqlBool> {
  if (depth < 0) return path === '' ? sql`true` : atOrBelow(path);
  if (depth === 0) return sql`items.path = ${path}`;
  if (depth === 1)
    return sql`items.parent_id = (select id from items as above where above.path = ${path})`;
  return sql`(${below(path)} and items.depth <= ${pathsDownTo(path).length + depth})`;
}

function sorted(query: ItemQuery, sort: Search['sort']): ItemQuery {
  return sort.reduce((ordered, [name, direction]) => {
    const column = name === 'path' ? name : INDEXES.get(name)?.sortBy;
    if (!column) throw badRequest(`Results cannot be sorted on "${name}".`);
    // Engines differ in where they put items that have no value.
    return ordered.orderBy(`items.${column}`, (order) =>
      direction === 'asc' ? order.asc().nullsFirst() : order.desc().nullsLast(),
    );
  }, query);
}

function matching({ site }: Context, query: ItemQuery, text: string): ItemQuery {
  const words = typedWords(text);
  if (words.length === 0) return text.trim() ? query.where(sql<SqlBool>`false`) : query;
  const hits = site.storage.fullText.matches(words).as('hits');
  return query.innerJoin(hits, 'hits.item_id', 'items.id').orderBy('hits.rank') as ItemQuery;
}

/** Permissions are part of the query, so totals and batches are right. */
export function findItems(
  context: Context,
  { paths, except, text, criteria, sort }: Search,
): ItemQuery {
  if (
    [...paths, ...sort, ...criteria.flatMap(([, { values }]) => values)].length >
    LIMITS.searchValues
  ) {
    throw badRequest(`A search may have at most ${LIMITS.searchValues} values.`);
  }
  let query = listedItems(context).where((eb) => eb.or(paths.map(within)));
  if (except) query = query.where('items.id', '!=', except.id);
  for (const [name, criterion] of criteria) {
    const index = INDEXES.get(name);
    if (!index) throw badRequest(`There is no index "${name}".`);
    const matches = index.matches(criterion, context);
    query = query.where(criterion.not ? sql<SqlBool>`not coalesce(${matches}, false)` : matches);
  }
  return matching(context, sorted(query, sort), text).orderBy(
    'items.id',
    sort.at(-1)?.[1] ?? 'asc',
  );
}

import { criteriaOf, OPERATION } from '../../../document/querystring/criteria';
import { isDescending } from '../../../document/querystring/requestBody';
import type { Criterion, Querystring } from '../../../document/querystring/types';
import { DEFAULT_SORTING } from '../../../site/search/sorting';
import type { Sorting } from '../../../site/search/sorting';
import { asWords } from '../../../site/search/typedText';
import type { SearchState } from '../types';
import type { FacetSetup, SearchSetup } from './setup';

const NAVIGATION_ROOT: Criterion = { i: 'path', o: `${OPERATION}string.path`, v: '/' };

// What these ask for still holds when a visitor picks a value on their index.
const OUTLASTS_FACET = /\.selection\.(none|all)$/;

function facetRow({ index, facet, type }: FacetSetup, state: SearchState): Criterion[] {
  if (!Object.hasOwn(state.facets, index)) return [];
  try {
    return criteriaOf([type.valueToQuery({ value: state.facets[index], facet })]);
  } catch {
    // An add-on's type was given a value from the address that it cannot use.
    return [];
  }
}

/** The order when the visitor has chosen none. No index means by relevance. */
export function defaultSorting({ base }: SearchSetup, text: string): Sorting {
  if (base.sort_on && typeof base.sort_on === 'string')
    return { sortOn: base.sort_on, sortOrder: isDescending(base) ? 'descending' : 'ascending' };
  return text ? DEFAULT_SORTING : { sortOn: 'effective', sortOrder: 'descending' };
}

/** The base query with what the visitor has asked for. */
export function queryOf(setup: SearchSetup, state: SearchState): Querystring {
  const { query: base, sort_on: _on, sort_order: _order, ...options } = setup.base;
  const chosen = setup.facets.flatMap((facet) => facetRow(facet, state));
  const kept = base.filter(
    ({ i, o }) => OUTLASTS_FACET.test(o) || !chosen.some((row) => row.i === i),
  );
  let query = [...(base.length > 0 ? kept : [NAVIGATION_ROOT]), ...chosen];
  const words = asWords(state.text);
  if (words) {
    // One row for both, since in Plone a second one would replace the base query's.
    const given = query.filter(({ i }) => i === 'SearchableText');
    const v = [...given.map((row) => row.v), words].join(' ');
    query = query.filter((row) => !given.includes(row));
    query.push({ i: 'SearchableText', o: `${OPERATION}string.contains`, v });
  }
  const { sortOn, sortOrder } = state.sortOn ? state : defaultSorting(setup, state.text);
  return { ...options, query, ...(sortOn && { sort_on: sortOn, sort_order: sortOrder }) };
}

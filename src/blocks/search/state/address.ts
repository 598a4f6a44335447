import { isRecord } from '../../../document/guards';
import { DEFAULT_SORTING, readSorting } from '../../../site/search/sorting';
import { textIn } from '../../../site/search/typedText';
import { isSet } from '../facets/behaviours';
import type { SearchState } from '../types';
import { isOffered } from './setup';
import type { FacetSetup, SearchSetup } from './setup';

export type Pair = [name: string, value: string];

// `query` and the three after it are from Volto's addresses. Only the first of them is read.
const NAMES = [
  'SearchableText',
  'sort_on',
  'sort_order',
  'view',
  'query',
  'b_size',
  'limit',
  'depth',
];

function parsed(json: string | null): unknown {
  try {
    return JSON.parse(json ?? '');
  } catch {
    return undefined;
  }
}

/** Volto puts all criteria in `query`. Their values are taken, and their operations never. */
function voltoValue(rows: unknown, index: string): unknown {
  const row: unknown = [rows].flat().findLast((one) => isRecord(one) && one.i === index);
  if (!isRecord(row)) return undefined;
  if (String(row.o).endsWith('.isTrue')) return true;
  if (String(row.o).endsWith('.date.lessThan')) return ['', row.v];
  // Such a row is the base query's, which Volto writes there too.
  return /\.(none|all|isNot|\w*RelativeDate)$/.test(String(row.o)) ? undefined : row.v;
}

function offeredPart(setup: FacetSetup, value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((one) => isOffered(setup, one));
  return isOffered(setup, value) ? value : undefined;
}

function readFacet(setup: FacetSetup, parameters: URLSearchParams, suffix: string): unknown {
  const { index, facet, type, takesAnyValue } = setup;
  const name = index + suffix;
  let given: unknown = parameters.getAll(name);
  if (!parameters.has(name)) {
    given =
      parsed(parameters.get(`${name}.json`)) ??
      voltoValue(parsed(parameters.get(`query${suffix}`)), index);
    if (takesAnyValue || given === undefined) return offeredPart(setup, given);
    const isBase = !parameters.has(`${name}.json`) && `${given}` === `${setup.only}`;
    if (isBase) return undefined;
  }
  return offeredPart(setup, type.readValue({ given: [given].flat(), facet }));
}

/** Takes from a query string what the block offers, and nothing else. */
export function readState(search: string, setup: SearchSetup): SearchState {
  const parameters = new URLSearchParams(search);
  const get = (name: string): string | null => parameters.get(name + setup.suffix);
  const sorting = readSorting(get('sort_on'), get('sort_order'));
  const facets = setup.facets.flatMap((facet) => {
    try {
      const value = readFacet(facet, parameters, setup.suffix);
      return isSet(value) ? [[facet.index, value]] : [];
    } catch {
      // JSON can hold objects that have no text form.
      return [];
    }
  });
  return {
    text: textIn(get('SearchableText') ?? voltoValue(parsed(get('query')), 'SearchableText')),
    facets: Object.fromEntries(facets),
    ...(setup.sortIndexes.includes(sorting.sortOn) ? sorting : DEFAULT_SORTING),
    view: setup.views.slice(1).find((view) => view === get('view')) ?? '',
  };
}

/** As a form would send it, or as JSON if that would not read back the same. */
export function facetPairs(setup: FacetSetup, value: unknown, suffix: string): Pair[] {
  if (!isSet(value)) return [];
  const name = setup.index + suffix;
  const given = [value].flat().map((one) => (isRecord(one) ? '' : String(one ?? '')));
  const json = JSON.stringify(value);
  return JSON.stringify(setup.type.readValue({ given, facet: setup.facet })) === json
    ? given.map((one) => [name, one])
    : [[`${name}.json`, json]];
}

export function statePairs(state: SearchState, { facets, suffix, views }: SearchSetup): Pair[] {
  const pair = (name: string, value: string): Pair[] => (value ? [[name + suffix, value]] : []);
  return [
    ...pair('SearchableText', textIn(state.text)),
    ...facets.flatMap((facet) => facetPairs(facet, state.facets[facet.index], suffix)),
    ...pair('sort_on', state.sortOn),
    ...pair('sort_order', state.sortOn && state.sortOrder),
    ...pair('view', state.view === views[0] ? '' : state.view),
  ];
}

/** The parameters that belong to other blocks, or to nobody. */
export function foreignPairs(search: string, setup: SearchSetup): Pair[] {
  const names = [...NAMES, ...setup.facets.map(({ index }) => index)];
  const own = names.flatMap((name) => [name + setup.suffix, `${name}${setup.suffix}.json`]);
  return [...new URLSearchParams(search)].filter(
    ([name]) => name !== setup.pageParameter && !own.includes(name),
  );
}

/** The query string with this state in it, on its first page. */
export function writeState(search: string, state: SearchState, setup: SearchSetup): string {
  const pairs = [...foreignPairs(search, setup), ...statePairs(state, setup)];
  return pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : '';
}

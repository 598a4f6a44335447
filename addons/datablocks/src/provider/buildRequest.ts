import type { Criterion } from '../backend/protocol';
import { fieldsOf, own, recordsOf, textOf, textsOf } from '../stored';
import type { Fields } from '../stored';
import { choicesFor } from './choices';
import { providerPath } from './providerPath';
import type { ProviderQuery, ProviderRequest, Surroundings } from './types';

export const ANY_OF = 'plone.app.querystring.operation.selection.any';

/** These belong to other blocks, or would let an address do more than filter. */
const NO_FILTER =
  /^((table|filter)-\w+\..*|p|nrOfHits|sort_on|sort_order|distinct|data_query|extra_conditions)$/s;

function formOf(query: ProviderQuery, search: string): Fields {
  const parameters = new URLSearchParams(search);
  const fromAddress = [...new Set(parameters.keys())]
    .filter((name) => !NO_FILTER.test(name))
    .map((name): [string, unknown] => {
      const values = parameters.getAll(name);
      return [name, values.length > 1 ? values : values[0]];
    });
  const allowed = textsOf(query.allowedParams);
  const isAllowed = (name: string): boolean =>
    allowed.length === 0 ||
    allowed.includes(name) ||
    allowed.includes(name.replace(/(\[[\w ]+\])?(:\w+)?$/, ''));
  const all = {
    ...Object.fromEntries(fromAddress),
    ...fieldsOf(query.form),
    ...fieldsOf(query.extraQuery),
  };
  // In one order, so that equal requests are shared.
  const names = Object.keys(all).sort();
  return Object.fromEntries(
    names
      .filter((name) => name !== 'activeTab' && isAllowed(name))
      .map((name) => [name, all[name]]),
  );
}

const criteriaOf = (stored: unknown): Criterion[] =>
  recordsOf(stored)
    .map(({ i, o, v }) => ({ i: textOf(i), o: textOf(o), v: v as Criterion['v'] }))
    .filter(({ i, o }) => i && o);

function dataQueryOf(
  query: ProviderQuery,
  { page, params = {}, search }: Surroundings,
): Criterion[] {
  if (query.filter_connector_data_at_source === false) return [];
  const ofPage = query.has_data_query_by_context === false ? [] : fieldsOf(page).data_query;
  const chosen =
    query.has_data_query_by_provider === false ? [] : choicesFor(query.provider_url, search);
  return [
    ...criteriaOf(query.data_query),
    ...criteriaOf(ofPage).map((criterion) => {
      const value = own(params, criterion.i);
      return value ? { ...criterion, v: [value] } : criterion;
    }),
    ...chosen.map(({ column, value }) => ({ i: column, o: ANY_OF, v: value })),
  ];
}

/** Nothing, if the query names no provider. */
export function buildRequest(
  query: ProviderQuery,
  surroundings: Surroundings,
): ProviderRequest | undefined {
  const path = providerPath(query.provider_url);
  if (!path) return undefined;
  const rows = fieldsOf(query.rows);
  if (query.unfiltered === true) return { path, form: rows, data_query: [] };
  return {
    path,
    form: { ...formOf(query, surroundings.search), ...rows },
    data_query: dataQueryOf(query, surroundings),
  };
}

export const keyOf = (request: ProviderRequest | undefined): string =>
  request ? JSON.stringify(request) : '';

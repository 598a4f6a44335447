import { tableKey } from 'quoin-datatable/table';
import type { Filter } from 'quoin-datatable/query';
import { providerPath } from './providerPath';

const prefixFor = (provider: unknown): string =>
  `${tableKey(providerPath(provider)).replace('table', 'filter')}.`;

/** The parameter that holds a filter block's choice. It names the provider, so no other is filtered. */
export const choiceName = (provider: unknown, column: string): string =>
  prefixFor(provider) + column;

/** What visitors have chosen in the filter blocks of a provider. */
export function choicesFor(provider: unknown, search: string): Array<Filter & { value: string[] }> {
  const prefix = prefixFor(provider);
  return [...new Map(new URLSearchParams(search))]
    .filter(([name, value]) => name.startsWith(prefix) && value)
    .map(([name, value]) => ({
      column: name.slice(prefix.length),
      operator: 'in',
      value: [value],
    }));
}

/** The query without one choice, and with every table back on its first page. */
export function withoutChoice(search: string, name: string): URLSearchParams {
  return new URLSearchParams(
    [...new URLSearchParams(search)].filter(
      ([key]) => key !== name && !/^table-\w+\.page$/.test(key),
    ),
  );
}

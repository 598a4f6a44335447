import type { Problem } from '../parts/crossTable';
import type { Digest } from '../provider/digest';
import { columnNamed } from '../provider/readReply';
import type { ProviderQuery } from '../provider/types';
import { own, recordsOf, textOf, textsOf } from '../stored';
import type { Fields } from '../stored';

export const MAX_OPTIONS = 1000;

export interface Option {
  value: string;
  label: string;
}

export const storedOptions = (block: Fields): Option[] =>
  recordsOf(block.options)
    .map(({ value, label }) => ({ value: textOf(value), label: textOf(label) || textOf(value) }))
    .filter(({ value }) => value);

/** One row for each value of a column. A backend that knows no `distinct` gives all rows. */
export const valuesQuery = (provider_url: unknown, column: string): ProviderQuery => ({
  provider_url: column && provider_url,
  unfiltered: true,
  rows: { distinct: column, sort_on: column },
});

/** Without stored options, the choices are the column's values as they are now. */
export const optionsDigest: Digest<{ values: string[]; problem?: Problem }> = {
  query: (block) =>
    storedOptions(block).length > 0
      ? {}
      : valuesQuery(block.provider_url, textOf(block.select_field)),
  summarize(data, block) {
    const name = textOf(block.select_field);
    if (data.columns.length > 0 && !columnNamed(data, name))
      return { values: [], problem: { code: 'noColumn', name } };
    const values = textsOf(own(data.results, name)).map((value) => value.trim());
    return { values: [...new Set(values.filter(Boolean))].slice(0, MAX_OPTIONS + 1) };
  },
};

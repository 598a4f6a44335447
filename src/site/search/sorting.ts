import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';

export type SortOrder = 'ascending' | 'descending';

export interface Sorting {
  /** An index, or `''` for the default order. */
  sortOn: string;
  sortOrder: SortOrder;
}

export const DEFAULT_SORTING: Sorting = { sortOn: '', sortOrder: 'ascending' };
export const USUAL_SORT_INDEXES = ['effective', 'sortable_title'];

const DATES = ['created', 'modified', 'expires', 'start', 'end'];

const messages = defineMessages({
  newest: { id: 'Newest first', defaultMessage: 'Newest first' },
  oldest: { id: 'Oldest first', defaultMessage: 'Oldest first' },
  forwards: { id: 'Title, A to Z', defaultMessage: 'Title, A to Z' },
  backwards: { id: 'Title, Z to A', defaultMessage: 'Title, Z to A' },
  latest: { id: '{name}, latest first', defaultMessage: '{name}, latest first' },
  earliest: { id: '{name}, earliest first', defaultMessage: '{name}, earliest first' },
  ascending: { id: '{name}, ascending', defaultMessage: '{name}, ascending' },
  descending: { id: '{name}, descending', defaultMessage: '{name}, descending' },
});

/** A form has one control for both index and direction, so it sends `-effective` for descending. */
export function sortToken({ sortOn, sortOrder }: Sorting): string {
  return sortOn && sortOrder === 'descending' ? `-${sortOn}` : sortOn;
}

export function readSorting(token: string | null, order?: string | null): Sorting {
  const sortOn = token?.replace(/^-/, '') ?? '';
  const isDescending = sortOn !== token || order === 'descending' || order === 'reverse';
  return sortOn
    ? { sortOn, sortOrder: isDescending ? 'descending' : 'ascending' }
    : DEFAULT_SORTING;
}

/** Both directions of an index, the likelier one first. */
export function sortChoices(index: string, name: string, intl: IntlShape): Array<[string, string]> {
  const choice = (sign: string, label: keyof typeof messages): [string, string] => [
    sign + index,
    intl.formatMessage(messages[label], { name }),
  ];
  if (index === 'effective') return [choice('-', 'newest'), choice('', 'oldest')];
  if (index === 'sortable_title') return [choice('', 'forwards'), choice('-', 'backwards')];
  return DATES.includes(index)
    ? [choice('-', 'latest'), choice('', 'earliest')]
    : [choice('', 'ascending'), choice('-', 'descending')];
}

import { defineMessages } from 'react-intl';
import { OPERATION } from '../../../document/querystring/criteria';
import type { Criterion } from '../../../document/querystring/types';
import type { Facet, FacetType } from '../types';

type Behaviour = Pick<FacetType, 'stateToValue' | 'valueToQuery' | 'readValue' | 'describe'>;

const MAX_VALUES = 50;

const messages = defineMessages({
  between: { id: '{from} to {to}', defaultMessage: '{from} to {to}' },
  from: { id: 'from {from}', defaultMessage: 'from {from}' },
  to: { id: 'until {to}', defaultMessage: 'until {to}' },
});

const row = (facet: Facet, operation: string, v?: unknown): Criterion => ({
  i: facet.field.value,
  o: OPERATION + operation,
  v,
});

/** The day that starts the text, or `''`. A year below 1000 is one that is still being typed. */
export function dayIn(value: unknown): string {
  const [day = ''] = /^[1-9]\d{3}-\d\d-\d\d(?=$|T)/.exec(String(value)) ?? [];
  return new Date(day).toJSON()?.startsWith(day) ? day : '';
}

/** Also what a type from an add-on does unless it says otherwise. */
export const plainBehaviour = {
  readValue({ given, facet }) {
    const texts = given.filter((one) => typeof one === 'string' && one !== '');
    return facet.multiple ? [...new Set(texts)].slice(0, MAX_VALUES) : texts[0];
  },
  valueToQuery: ({ value, facet }) =>
    row(facet, Array.isArray(value) ? 'list.contains' : 'selection.is', value),
} satisfies Behaviour;

const dateRange: Behaviour = {
  readValue: ({ given }) => [dayIn(given[0]), dayIn(given[1])],
  valueToQuery({ value, facet }) {
    const [from, to] = value as string[];
    const [start, end] = [`${from}T00:00:00Z`, `${to}T23:59:59Z`];
    if (from && to) return row(facet, 'date.between', [start, end]);
    return from ? row(facet, 'date.largerThan', start) : row(facet, 'date.lessThan', end);
  },
  describe({ value, intl }) {
    const [from, to] = (value as string[]).map(
      (day) => day && intl.formatDate(day, { dateStyle: 'medium', timeZone: 'UTC' }),
    );
    return intl.formatMessage(messages[from ? (to ? 'between' : 'from') : 'to'], { from, to });
  },
};

const toggle: Behaviour = {
  readValue: ({ given }) => /^(true|on|1)$/i.test(String(given[0])),
  valueToQuery: ({ facet }) => row(facet, 'boolean.isTrue', ''),
  describe: () => '',
};

/** These belong to the entries in the block's definition, and are here to stay out of the main script. */
export const behaviours = new Map<string, Behaviour>([
  ['selectFacet', plainBehaviour],
  ['checkboxFacet', plainBehaviour],
  ['daterangeFacet', dateRange],
  ['toggleFacet', toggle],
]);

export function isSet(value: unknown): boolean {
  return [value].flat().some((one) => one != null && one !== '' && one !== false);
}

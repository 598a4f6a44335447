import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { isRecord } from '../../../document/guards';
import { FilterChips } from '../../../site/search/FilterChips';
import type { Chip } from '../../../site/search/FilterChips';
import { choicesOf } from '../facets/choicesOf';
import { writeState } from '../state/address';
import { facetWidgetsOf } from '../state/setup';
import { hrefOf } from '../state/usePageAddress';
import type { SearchState } from '../types';
import type { ControlProps } from './ControlProps';

const messages = defineMessages({
  filter: { id: '{name}: {value}', defaultMessage: '{name}: {value}' },
});

export function ActiveFilters({ block, setup, search, form }: ControlProps): ReactElement {
  const intl = useIntl();
  const { applied } = search;
  const { location, loaded, blocksConfig } = block;
  const hrefWith = (facets: SearchState['facets']): string =>
    hrefOf(location.pathname, writeState(location.search, { ...applied, facets }, setup));

  const chips = setup.facets.flatMap((one): Chip[] => {
    const { index, facet, type } = one;
    if (!Object.hasOwn(applied.facets, index)) return [];
    const value = applied.facets[index];
    const chip = (text: string, rest?: unknown): Chip => ({
      name: text
        ? intl.formatMessage(messages.filter, { name: facet.title, value: text })
        : String(facet.title),
      href: hrefWith({ ...applied.facets, [index]: rest }),
    });
    if (type.describe) return [chip(type.describe({ value, intl }))];
    const choices = choicesOf(one, loaded?.indexes[index], facetWidgetsOf(blocksConfig), intl);
    const labelOf = (part: unknown): string =>
      choices.find((choice) => choice.value === part)?.label ??
      (isRecord(part) || part === true ? '' : String(part));
    const parts = [value].flat();
    if (!facet.multiple) return [chip(parts.map(labelOf).filter(Boolean).join(', '))];
    return parts.map((part) =>
      chip(
        labelOf(part),
        parts.filter((other) => other !== part),
      ),
    );
  });
  return <FilterChips chips={chips} clearHref={hrefWith({})} focusId={`${form}-results`} />;
}

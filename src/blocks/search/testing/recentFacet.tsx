import type { ReactElement } from 'react';
import type { FacetType, FacetViewProps, SearchLayoutProps } from '../types';

function Recent({ facet, value, name, form, onChange }: FacetViewProps): ReactElement {
  return (
    <label>
      {facet.title}
      <select
        name={name}
        form={form}
        value={String(value ?? '')}
        onChange={({ target }) => onChange(facet.field.value, target.value)}
      >
        <option value="">Any time</option>
        <option value="7">Last week</option>
        <option value="30">Last month</option>
      </select>
    </label>
  );
}

export const recentFacet: FacetType = {
  id: 'recentFacet',
  title: 'Recent',
  view: Recent,
  readValue: ({ given }) => ['7', '30'].find((days) => days === given[0]),
  valueToQuery: ({ value, facet }) => ({
    i: facet.field.value,
    o: 'plone.app.querystring.operation.date.largerThanRelativeDate',
    v: value,
  }),
  describe: ({ value }) => `last ${value} days`,
};

export function FiltersBelow({ controls, children }: SearchLayoutProps): ReactElement {
  return (
    <>
      {controls.field}
      {controls.count}
      {controls.filters}
      {children}
      {controls.facets}
      {controls.apply}
    </>
  );
}

import type { ReactElement } from 'react';
import { facetPairs, foreignPairs } from '../state/address';
import type { Pair } from '../state/address';
import type { ControlProps } from './ControlProps';

/** The form that the controls belong to. It carries along what has no control in this block. */
export function SearchForm({ block, setup, search, form }: ControlProps): ReactElement {
  const { text, facets } = search.applied;
  const carried: Pair[] = [
    ...foreignPairs(block.location.search, setup),
    ...setup.facets.flatMap((one) =>
      one.facet.hidden ? facetPairs(one, facets[one.index], setup.suffix) : [],
    ),
  ];
  if (text && !block.data.showSearchInput) carried.push([`SearchableText${setup.suffix}`, text]);
  return (
    <form
      id={form}
      action={`#${form}-block`}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        search.submit();
      }}
    >
      {carried.map(([name, value], position) => (
        <input key={position} type="hidden" name={name} value={value} />
      ))}
    </form>
  );
}

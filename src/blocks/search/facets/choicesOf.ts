import type { IntlShape } from 'react-intl';
import { isOffered } from '../state/setup';
import type { FacetSetup } from '../state/setup';
import type { Choice, FacetWidgets, IndexSummary } from '../types';

/** The index's values that the base query allows, by their labels. */
export function choicesOf(
  setup: FacetSetup,
  index: IndexSummary | undefined,
  { rewriteOptions }: FacetWidgets,
  intl: IntlShape,
): Choice[] {
  const titles = new Map(Object.entries(index?.values ?? {}));
  const collator = new Intl.Collator(intl.locale, { numeric: true });
  const choices = (setup.only ?? [...titles.keys()])
    .filter((value) => isOffered(setup, value))
    .map((value) => ({ value, label: titles.get(value)?.title || value }))
    .sort((a, b) => collator.compare(a.label, b.label));
  return rewriteOptions?.(setup.index, choices) ?? choices;
}

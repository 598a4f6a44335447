import { useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Isolated } from '../../../site/Isolated';
import { isSet } from '../facets/behaviours';
import { choicesOf } from '../facets/choicesOf';
import { facetWidgetsOf } from '../state/setup';
import type { FacetSetup } from '../state/setup';
import type { FacetViewProps } from '../types';
import type { ControlProps } from './ControlProps';

const messages = defineMessages({ more: { id: 'More filters', defaultMessage: 'More filters' } });

function OneFacet({
  of,
  block,
  setup,
  search,
  form,
}: ControlProps & { of: FacetSetup }): ReactElement {
  const intl = useIntl();
  const { facet, type } = of;
  const index = block.loaded?.indexes[of.index];
  const selectedValue = search.draft.facets[of.index];
  const view: FacetViewProps = {
    facet,
    facetCount: setup.facets.length,
    choices: choicesOf(of, index, facetWidgetsOf(block.blocksConfig), intl),
    isMulti: Boolean(facet.multiple),
    value: type.stateToValue
      ? type.stateToValue({ facetSettings: facet, index, selectedValue })
      : selectedValue,
    isEditMode: block.isEditMode,
    name: of.index + setup.suffix,
    form,
    onChange(name, value) {
      const apply = block.data.showSearchButton ? search.change : search.submit;
      apply({ facets: { ...search.draft.facets, [name]: value } });
    },
  };
  return <div className="q-facet">{type.view && <type.view {...view} />}</div>;
}

export function Facets(props: ControlProps): ReactElement {
  const { block, setup, search } = props;
  const intl = useIntl();
  const shown = setup.facets.filter(({ facet }) => !facet.hidden);
  const advanced = shown.filter(({ facet }) => facet.advanced);
  // Only at first: clearing a filter must not fold away the control that has the focus.
  const [startsOpen] = useState(advanced.some(({ index }) => isSet(search.applied.facets[index])));
  const list = (facets: FacetSetup[]): ReactElement => (
    <div className="q-facets">
      {facets.map((one) => (
        <Isolated key={one.index} id={`${block.id} ${one.index}`} resetKey={block.location}>
          <OneFacet {...props} of={one} />
        </Isolated>
      ))}
    </div>
  );
  return (
    <>
      {list(shown.filter(({ facet }) => !facet.advanced))}
      {advanced.length > 0 && (
        <details className="q-facets-more" open={startsOpen}>
          <summary>{intl.formatMessage(messages.more)}</summary>
          {list(advanced)}
        </details>
      )}
    </>
  );
}

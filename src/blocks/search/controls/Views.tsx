import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { listingVariation } from '../../listing/variation';
import { labelOf } from '../../../document/extensions/labelOf';
import type { ControlProps } from './ControlProps';

const messages = defineMessages({ view: { id: 'Show as', defaultMessage: 'Show as' } });

export function Views({ block, setup, search, form }: ControlProps): ReactElement {
  const intl = useIntl();
  return (
    <label className="q-search-choice">
      <span>{intl.formatMessage(messages.view)}</span>
      <select
        name={`view${setup.suffix}`}
        form={form}
        value={search.draft.view || setup.views[0]}
        onChange={({ target }) => search.submit({ view: target.value })}
      >
        {setup.views.map((id) => (
          <option key={id} value={id}>
            {labelOf(listingVariation(block.blocksConfig, id)?.title ?? id, intl)}
          </option>
        ))}
      </select>
    </label>
  );
}

import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { searchMessages } from '../../../site/search/messages';
import { sortChoices } from '../../../site/search/sorting';
import { SortSelect } from '../../../site/search/SortSelect';
import { defaultSorting } from '../state/queryOf';
import type { ControlProps } from './ControlProps';

const messages = defineMessages({
  usual: { id: 'Default order', defaultMessage: 'Default order' },
});

export function Sort({ block, setup, search, form }: ControlProps): ReactElement {
  const intl = useIntl();
  const isByRank = !defaultSorting(setup, search.applied.text).sortOn;
  const choices = setup.sortIndexes.flatMap((index) =>
    sortChoices(index, block.loaded?.indexes[index]?.title ?? index, intl),
  );
  return (
    <SortSelect
      name={`sort_on${setup.suffix}`}
      form={form}
      value={search.draft}
      choices={[
        ['', intl.formatMessage(isByRank ? searchMessages.relevance : messages.usual)],
        ...choices,
      ]}
      onChange={search.submit}
    />
  );
}

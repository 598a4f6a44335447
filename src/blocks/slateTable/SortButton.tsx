import down from 'lucide-static/icons/arrow-down.svg';
import up from 'lucide-static/icons/arrow-up.svg';
import either from 'lucide-static/icons/chevrons-up-down.svg';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Icon } from '../../site/Icon';
import type { Sorting } from './sorting';

const messages = defineMessages({
  sortBy: { id: 'tableSortBy', defaultMessage: 'Sort by {column}' },
});

interface Props {
  column: string;
  order?: Sorting['order'];
  onClick: () => void;
}

export function SortButton({ column, order, onClick }: Props): ReactElement {
  const label = useIntl().formatMessage(messages.sortBy, { column });
  return (
    <button type="button" className="q-table-sort" aria-label={label} onClick={onClick}>
      <Icon name={order ? { ascending: up, descending: down }[order] : either} size="1rem" />
    </button>
  );
}

import { useEffect } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import type { ItemSummary } from '../../registry/types/content';
import { sharedMessages } from '../messages';
import { useListing } from './useListing';

const messages = defineMessages({
  empty: { id: 'There is nothing in here.', defaultMessage: 'There is nothing in here.' },
  failed: {
    id: 'The items could not be loaded.',
    defaultMessage: 'The items could not be loaded.',
  },
  more: { id: 'Show more', defaultMessage: 'Show more' },
});

interface BrowserListProps {
  path: string;
  text: string;
  renderItem: (item: ItemSummary) => ReactElement;
  onEmpty?: () => void;
}

export function BrowserList({ path, text, renderItem, onEmpty }: BrowserListProps): ReactElement {
  const intl = useIntl();
  const { status, items, hasMore, loadMore } = useListing(path, text);
  const isEmpty = status === 'loaded' && items.length === 0;
  const note = {
    loading: sharedMessages.loading,
    failed: messages.failed,
    loaded: isEmpty && (text ? sharedMessages.noMatch : messages.empty),
  }[status];

  useEffect(() => {
    if (isEmpty) onEmpty?.();
  }, [isEmpty, onEmpty]);

  return (
    <div className="q-browser-list">
      {items.length > 0 && <ul>{items.map(renderItem)}</ul>}
      <p role="status">{note && intl.formatMessage(note)}</p>
      {(hasMore || status === 'failed') && (
        <Button type="button" onClick={loadMore}>
          {intl.formatMessage(status === 'failed' ? sharedMessages.retry : messages.more)}
        </Button>
      )}
    </div>
  );
}

import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useBackOnline } from './useBackOnline';
import './notLoaded.css';

const messages = defineMessages({
  failed: {
    id: 'partNotLoaded',
    defaultMessage: 'This part could not be loaded. Check your connection.',
  },
  retry: { id: 'Try again', defaultMessage: 'Try again' },
});

/** Stands for a part whose code did not arrive. It also retries when the connection returns. */
export function NotLoaded({ retry }: { retry: () => void }): ReactElement {
  const intl = useIntl();
  useBackOnline(retry);
  return (
    <p className="q-notice q-not-loaded" role="alert">
      {intl.formatMessage(messages.failed)}
      <button type="button" className="q-button" onClick={retry}>
        {intl.formatMessage(messages.retry)}
      </button>
    </p>
  );
}

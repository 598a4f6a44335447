import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { sharedMessages } from '../messages';

const messages = defineMessages({
  failed: {
    id: 'The choices could not be loaded.',
    defaultMessage: 'The choices could not be loaded.',
  },
});

export function OptionsFailure({ retry }: { retry: () => void }): ReactElement {
  const intl = useIntl();
  return (
    <p className="q-field-note" role="status">
      {intl.formatMessage(messages.failed)}{' '}
      <button type="button" onClick={retry}>
        {intl.formatMessage(sharedMessages.retry)}
      </button>
    </p>
  );
}

import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { messages } from './messages';

/** Stands for a value that the data lacks, which is not zero. */
export function Missing(): ReactElement {
  const intl = useIntl();
  return (
    <span role="img" aria-label={intl.formatMessage(messages.noValue)}>
      –
    </span>
  );
}

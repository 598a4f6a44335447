import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';

const messages = defineMessages({
  failed: { id: 'blockFailed', defaultMessage: 'This part of the page could not be shown.' },
  unknown: { id: 'blockUnknown', defaultMessage: 'This site has no block of the type “{type}”.' },
});

export function BlockNotice(props: { kind: 'failed' | 'unknown'; type?: string }): ReactElement {
  const intl = useIntl();
  return (
    <p className="q-notice">{intl.formatMessage(messages[props.kind], { type: props.type })}</p>
  );
}

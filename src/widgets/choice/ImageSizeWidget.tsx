import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { WidgetProps } from '../../registry/types/schema';
import { ButtonChoice } from './ButtonChoice';

const messages = defineMessages({
  s: { id: 'Small', defaultMessage: 'Small' },
  m: { id: 'Medium', defaultMessage: 'Medium' },
  l: { id: 'Large', defaultMessage: 'Large' },
});

export function ImageSizeWidget(props: WidgetProps): ReactElement {
  const intl = useIntl();
  const options = Object.entries(messages).map(([value, message]) => ({
    value,
    label: intl.formatMessage(message),
  }));
  return <ButtonChoice field={props} options={options} implied="l" />;
}

import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { ButtonsWidgetProps } from './ButtonsWidget';
import { PresetButtons } from './PresetButtons';

const messages = defineMessages({
  s: { id: 'Small', defaultMessage: 'Small' },
  m: { id: 'Medium', defaultMessage: 'Medium' },
  l: { id: 'Large', defaultMessage: 'Large' },
});

export function SizeWidget(props: ButtonsWidgetProps): ReactElement {
  return <PresetButtons field={props} labels={messages} />;
}

export function ImageSizeWidget(props: ButtonsWidgetProps): ReactElement {
  return <PresetButtons field={props} labels={messages} defaultAction="l" />;
}

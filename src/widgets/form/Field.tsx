import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { config } from '../../registry/config';
import type { WidgetProps } from '../../registry/types/schema';
import { findWidget } from './findWidget';

export function Field(props: WidgetProps): ReactElement | null {
  const intl = useIntl();
  const Widget = findWidget(config.widgets, props.id, props);
  if (!Widget || props.mode === 'hidden') return null;
  const isDisabled =
    props.isDisabled ||
    props.disabled === true ||
    props.readonly === true ||
    props.mode === 'display';
  return (
    <Widget
      intl={intl}
      {...props}
      isDisabled={isDisabled}
      {...props.widgetOptions?.frontendOptions?.widgetProps}
    />
  );
}

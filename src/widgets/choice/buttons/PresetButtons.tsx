import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { MessageDescriptor } from 'react-intl';
import type { SvgDrawing } from '../../../registry/types/blocks';
import { ButtonsWidget } from './ButtonsWidget';
import type { ButtonsWidgetProps } from './ButtonsWidget';

interface PresetButtonsProps {
  field: ButtonsWidgetProps;
  labels: Record<string, MessageDescriptor>;
  icons?: Record<string, SvgDrawing>;
  actions?: string[];
  defaultAction?: string;
}

/** A ready-made row of buttons, which the field's own options override. */
export function PresetButtons(props: PresetButtonsProps): ReactElement {
  const { field, labels, icons, actions = Object.keys(labels), defaultAction } = props;
  const intl = useIntl();
  const faces: ButtonsWidgetProps['actionsInfoMap'] = Object.fromEntries(
    Object.entries(labels).map(([name, label]) => [
      name,
      [icons?.[name], intl.formatMessage(label)],
    ]),
  );
  return (
    <ButtonsWidget
      {...field}
      actions={field.actions ?? actions}
      defaultAction={field.defaultAction ?? defaultAction}
      actionsInfoMap={{ ...faces, ...field.actionsInfoMap }}
    />
  );
}

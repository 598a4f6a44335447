import center from 'lucide-static/icons/align-center-vertical.svg';
import right from 'lucide-static/icons/align-end-vertical.svg';
import left from 'lucide-static/icons/align-start-vertical.svg';
import narrow from 'lucide-static/icons/fold-horizontal.svg';
import full from 'lucide-static/icons/move-horizontal.svg';
import wide from 'lucide-static/icons/unfold-horizontal.svg';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { SvgDrawing } from '../../registry/types/blocks';
import type { WidgetProps } from '../../registry/types/schema';
import { ButtonChoice } from './ButtonChoice';

const icons: Record<string, SvgDrawing> = { left, center, right, narrow, wide, full };

const messages = defineMessages<string>({
  left: { id: 'Left', defaultMessage: 'Left' },
  center: { id: 'Center', defaultMessage: 'Center' },
  right: { id: 'Right', defaultMessage: 'Right' },
  narrow: { id: 'Narrow', defaultMessage: 'Narrow' },
  wide: { id: 'Wide', defaultMessage: 'Wide' },
  full: { id: 'Full', defaultMessage: 'Full' },
});

interface AlignWidgetProps extends WidgetProps {
  actions?: string[];
  actionsInfoMap?: Record<string, [icon: SvgDrawing, label: string]>;
}

export function AlignWidget(props: AlignWidgetProps): ReactElement {
  const { actions = ['left', 'center', 'right', 'full'], actionsInfoMap } = props;
  const intl = useIntl();
  const options = actions.map((value) => {
    const message = messages[value];
    const [icon = icons[value], label = message ? intl.formatMessage(message) : value] =
      actionsInfoMap?.[value] ?? [];
    return { value, icon, label };
  });
  return <ButtonChoice field={props} options={options} implied="center" />;
}

import center from 'lucide-static/icons/align-center-vertical.svg';
import right from 'lucide-static/icons/align-end-vertical.svg';
import left from 'lucide-static/icons/align-start-vertical.svg';
import narrow from 'lucide-static/icons/fold-horizontal.svg';
import full from 'lucide-static/icons/move-horizontal.svg';
import wide from 'lucide-static/icons/unfold-horizontal.svg';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { ButtonsWidgetProps } from './ButtonsWidget';
import { PresetButtons } from './PresetButtons';

const icons = { left, center, right, narrow, wide, full };

const messages = defineMessages({
  left: { id: 'Left', defaultMessage: 'Left' },
  center: { id: 'Center', defaultMessage: 'Center' },
  right: { id: 'Right', defaultMessage: 'Right' },
  narrow: { id: 'Narrow', defaultMessage: 'Narrow' },
  wide: { id: 'Wide', defaultMessage: 'Wide' },
  full: { id: 'Full', defaultMessage: 'Full' },
});

export function AlignWidget(props: ButtonsWidgetProps): ReactElement {
  return (
    <PresetButtons
      field={props}
      labels={messages}
      icons={icons}
      actions={['left', 'center', 'right', 'full']}
      defaultAction="center"
    />
  );
}

import center from 'lucide-static/icons/text-align-center.svg';
import right from 'lucide-static/icons/text-align-end.svg';
import justify from 'lucide-static/icons/text-align-justify.svg';
import left from 'lucide-static/icons/text-align-start.svg';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { ButtonsWidgetProps } from './ButtonsWidget';
import { PresetButtons } from './PresetButtons';

const icons = { left, center, right, justify };

const messages = defineMessages({
  left: { id: 'Left', defaultMessage: 'Left' },
  center: { id: 'Center', defaultMessage: 'Center' },
  right: { id: 'Right', defaultMessage: 'Right' },
  justify: { id: 'Justify', defaultMessage: 'Justify' },
});

export function TextAlignWidget(props: ButtonsWidgetProps): ReactElement {
  return <PresetButtons field={props} labels={messages} icons={icons} />;
}

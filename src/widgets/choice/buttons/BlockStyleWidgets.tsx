import full from 'lucide-static/icons/move-horizontal.svg';
import narrow from 'lucide-static/icons/fold-horizontal.svg';
import usual from 'lucide-static/icons/align-horizontal-space-around.svg';
import layout from 'lucide-static/icons/unfold-horizontal.svg';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { AlignWidget } from './AlignWidget';
import type { ButtonsWidgetProps } from './ButtonsWidget';
import { PresetButtons } from './PresetButtons';

// These store custom properties under Volto's names, for a theme or an add-on to read.

const messages = defineMessages({
  narrow: { id: 'Narrow', defaultMessage: 'Narrow' },
  default: { id: 'Default', defaultMessage: 'Default' },
  layout: { id: 'Wide', defaultMessage: 'Wide' },
  full: { id: 'Full', defaultMessage: 'Full' },
});

const icons = { narrow, default: usual, layout, full };

const WIDTHS = Object.keys(icons).map((name) => ({
  name,
  style: { '--block-width': name === 'full' ? 'unset' : `var(--${name}-container-width)` },
}));

const ALIGNMENTS = ['left', 'center', 'right'].map((name) => ({
  name,
  style: { '--block-alignment': `var(--align-${name})` },
}));

export function BlockWidthWidget(props: ButtonsWidgetProps): ReactElement {
  return <PresetButtons field={{ actions: WIDTHS, ...props }} labels={messages} icons={icons} />;
}

export function BlockAlignmentWidget(props: ButtonsWidgetProps): ReactElement {
  return <AlignWidget actions={ALIGNMENTS} {...props} />;
}

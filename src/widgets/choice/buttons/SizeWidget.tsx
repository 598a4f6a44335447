import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { ButtonsWidgetProps } from './ButtonsWidget';
import { PresetButtons } from './PresetButtons';

const messages = defineMessages({
  s: { id: 'Small', defaultMessage: 'Small' },
  m: { id: 'Medium', defaultMessage: 'Medium' },
  l: { id: 'Large', defaultMessage: 'Large' },
});

/** How add-ons written for an older Volto call it: with a block, not with a field. */
interface OlderProps {
  block: string;
  data: { size?: unknown };
  onChangeBlock: (block: string | undefined, data: object) => void;
}

export function SizeWidget(props: ButtonsWidgetProps): ReactElement {
  return <PresetButtons field={props} labels={messages} />;
}

export function ImageSizeWidget(props: ButtonsWidgetProps): ReactElement {
  const { data, block, onChangeBlock } = props as Partial<OlderProps>;
  const field =
    'onChange' in props || !data || !onChangeBlock
      ? props
      : {
          id: 'size',
          value: data.size,
          onChange: (_: string, size: unknown) => onChangeBlock(block, { ...data, size }),
        };
  return <PresetButtons field={field} labels={messages} defaultAction="l" />;
}

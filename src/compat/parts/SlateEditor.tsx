import type { ComponentProps, ReactElement } from 'react';
import type { SlateNode } from '../../registry/types/content';
import { DetachedTextBlockEditor } from './standIns';

interface Props extends Partial<ComponentProps<typeof DetachedTextBlockEditor>> {
  value?: SlateNode[];
  onChange: (value: SlateNode[]) => void;
}

/** Quoin's text editor on a bare value. Volto's Slate extensions and key handlers are not run. */
export function SlateEditor({ value, onChange, block = '', ...rest }: Props): ReactElement {
  return (
    <DetachedTextBlockEditor
      {...rest}
      block={block}
      data={{ '@type': 'slate', value }}
      onChangeBlock={(_, data) => onChange(data.value as SlateNode[])}
    />
  );
}

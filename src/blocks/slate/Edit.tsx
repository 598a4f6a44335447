import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { TextEditor } from '../../editor/text/TextEditor';
import { TocSettings } from './TocSettings';

const messages = defineMessages({
  label: { id: 'Text', defaultMessage: 'Text' },
  placeholder: { id: 'Type text, or / for more…', defaultMessage: 'Type text, or / for more…' },
});

export function SlateEdit(props: BlockEditProps): ReactElement {
  const { block, data, selected, intl } = props;
  return (
    <>
      <TextEditor
        block={block}
        selected={selected}
        label={intl.formatMessage(messages.label)}
        placeholder={
          typeof data.placeholder === 'string'
            ? data.placeholder
            : intl.formatMessage(messages.placeholder)
        }
      />
      {selected && <BlockSettings {...props} />}
      {selected && <TocSettings {...props} />}
    </>
  );
}

import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { FieldText } from '../../editor/text/FieldText';

const messages = defineMessages({
  label: { id: 'Description', defaultMessage: 'Description' },
  placeholder: { id: 'Add a description…', defaultMessage: 'Add a description…' },
});

export function DescriptionEdit(props: BlockEditProps): ReactElement {
  return (
    <FieldText
      {...props}
      field="description"
      as="p"
      viewClass="documentDescription"
      label={props.intl.formatMessage(messages.label)}
      placeholder={props.intl.formatMessage(messages.placeholder)}
    />
  );
}

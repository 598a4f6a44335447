import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { BlockEditProps } from '../../editor/canvas/editProps';
import { FieldText } from '../../editor/text/FieldText';

const messages = defineMessages({
  label: { id: 'Title', defaultMessage: 'Title' },
  placeholder: { id: 'Type the title…', defaultMessage: 'Type the title…' },
});

export function TitleEdit(props: BlockEditProps): ReactElement {
  return (
    <FieldText
      {...props}
      field="title"
      as="h1"
      viewClass="documentFirstHeading"
      label={props.intl.formatMessage(messages.label)}
      placeholder={props.intl.formatMessage(messages.placeholder)}
    />
  );
}

import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { isRecord } from '../../document/guards';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';

const LONGEST_PREVIEW = 2000;

const messages = defineMessages({
  kept: {
    id: 'field.readOnly',
    defaultMessage: 'This field cannot be edited here. Saving keeps its value.',
  },
});

function preview(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isRecord(value) && typeof value.data === 'string') return value.data;
  return value == null ? '' : JSON.stringify(value, null, 2);
}

export function ReadOnlyWidget(props: WidgetProps): ReactElement {
  const intl = useIntl();
  const text = preview(props.value);
  return (
    <FormFieldWrapper {...props} description={intl.formatMessage(messages.kept)}>
      {text && (
        <textarea
          id={`field-${props.id}`}
          className="q-control"
          readOnly
          rows={3}
          value={text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW)}…` : text}
        />
      )}
    </FormFieldWrapper>
  );
}

import type { ReactElement } from 'react';
import { isRecord } from '../../document/guards';
import { sanitizeHtml } from '../../document/sanitizeHtml';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';

/** A note among the fields: text, or rich text as `{ data }`. */
export function StaticTextWidget(props: WidgetProps): ReactElement {
  const note = props.value ?? props.default ?? '';
  return (
    <FormFieldWrapper {...props}>
      {isRecord(note) ? (
        <div dangerouslySetInnerHTML={{ __html: sanitizeHtml(String(note.data ?? '')) }} />
      ) : (
        String(note)
      )}
    </FormFieldWrapper>
  );
}

/** The field keeps its value and its default, and is not shown. */
export function HiddenWidget(): null {
  return null;
}

import type { ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { useFocus } from '../useFocus';
import { isText, storedText } from './textValue';

export function TextareaWidget(props: WidgetProps): ReactElement {
  const { id, value, onChange, onBlur } = props;
  const control = useFocus<HTMLTextAreaElement>(props.focus);
  if (!isText(value)) return <ReadOnlyWidget {...props} />;
  return (
    <FormFieldWrapper {...props}>
      <textarea
        ref={control}
        id={`field-${id}`}
        name={id}
        className="q-control"
        rows={3}
        value={value ?? ''}
        placeholder={props.placeholder}
        disabled={props.isDisabled}
        onChange={({ target }) => onChange(id, storedText(target.value, props))}
        onBlur={({ target }) => onBlur?.(id, storedText(target.value, props))}
      />
    </FormFieldWrapper>
  );
}

import type { InputHTMLAttributes, ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { ReadOnlyWidget } from '../object/ReadOnlyWidget';
import { useFocus } from '../useFocus';
import { isText, storedText } from './textValue';

interface LineProps {
  field: WidgetProps;
  input: InputHTMLAttributes<HTMLInputElement>;
}

function Line({ field, input }: LineProps): ReactElement {
  const { id, value, onChange, onBlur } = field;
  const control = useFocus<HTMLInputElement>(field.focus);
  if (!isText(value)) return <ReadOnlyWidget {...field} />;
  return (
    <FormFieldWrapper {...field}>
      <input
        {...input}
        ref={control}
        id={`field-${id}`}
        name={id}
        className="q-control"
        value={value ?? ''}
        placeholder={field.placeholder}
        disabled={field.isDisabled}
        onChange={({ target }) => onChange(id, storedText(target.value, field))}
        onBlur={({ target }) => onBlur?.(id, storedText(target.value, field))}
      />
    </FormFieldWrapper>
  );
}

export function TextWidget(props: WidgetProps): ReactElement {
  return <Line field={props} input={{ type: 'text' }} />;
}

export function EmailWidget(props: WidgetProps): ReactElement {
  return <Line field={props} input={{ type: 'email' }} />;
}

export function PasswordWidget(props: WidgetProps): ReactElement {
  return <Line field={props} input={{ type: 'password', autoComplete: 'new-password' }} />;
}

export function IdWidget(props: WidgetProps): ReactElement {
  return <Line field={props} input={{ type: 'text', autoCapitalize: 'none', spellCheck: false }} />;
}

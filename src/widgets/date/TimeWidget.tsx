import type { ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { useFocus } from '../useFocus';

export function TimeWidget(props: WidgetProps): ReactElement {
  const { id, value, onChange, onBlur } = props;
  const control = useFocus<HTMLInputElement>(props.focus);
  return (
    <FormFieldWrapper {...props}>
      <input
        ref={control}
        id={`field-${id}`}
        name={id}
        type="time"
        className="q-control q-control-date"
        value={typeof value === 'string' ? value.slice(0, 5) : ''}
        disabled={props.isDisabled}
        onChange={({ target }) => onChange(id, target.value || undefined)}
        onBlur={() => onBlur?.(id, value)}
      />
    </FormFieldWrapper>
  );
}

import type { ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { useFocus } from '../useFocus';
import './choice.css';

function Checkbox({ field: props, role }: { field: WidgetProps; role?: 'switch' }): ReactElement {
  const { id, value, title, onChange } = props;
  const control = useFocus<HTMLInputElement>(props.focus);
  return (
    <FormFieldWrapper {...props} columns={1} required={false} className="q-checkbox-field">
      <label className="q-checkbox">
        <input
          ref={control}
          id={`field-${id}`}
          name={id}
          type="checkbox"
          role={role}
          checked={Boolean(value)}
          disabled={props.isDisabled}
          onChange={({ target }) => onChange(id, target.checked)}
        />
        {title}
      </label>
    </FormFieldWrapper>
  );
}

export function CheckboxWidget(props: WidgetProps): ReactElement {
  return <Checkbox field={props} />;
}

export function ToggleWidget(props: WidgetProps): ReactElement {
  return <Checkbox field={props} role="switch" />;
}

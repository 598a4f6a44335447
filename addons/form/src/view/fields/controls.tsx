import type { ComponentType, InputHTMLAttributes, ReactElement } from 'react';
import { useIntl } from 'react-intl';
import type { FieldViewProps } from '../../model/registeredTypes';
import { listOf, textOf } from '../../model/stored';
import { messages } from '../messages';

const input = (attributes: InputHTMLAttributes<HTMLInputElement>) =>
  function Input({ field, value, onChange, control }: FieldViewProps): ReactElement {
    return (
      <input
        {...control}
        {...attributes}
        placeholder={field.placeholder || undefined}
        value={textOf(value)}
        onChange={({ target }) => onChange(target.value)}
      />
    );
  };

function Textarea({ field, value, onChange, control }: FieldViewProps): ReactElement {
  return (
    <textarea
      {...control}
      rows={5}
      placeholder={field.placeholder || undefined}
      value={textOf(value)}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

function Select({ field, value, onChange, control }: FieldViewProps): ReactElement {
  const intl = useIntl();
  return (
    <select {...control} value={textOf(value)} onChange={({ target }) => onChange(target.value)}>
      <option value="">{field.placeholder || intl.formatMessage(messages.choose)}</option>
      {field.choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

function Checkbox({ value, onChange, control }: FieldViewProps): ReactElement {
  return (
    <input
      {...control}
      type="checkbox"
      value="true"
      checked={value === true}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

function Choices({ field, value, onChange, control }: FieldViewProps): ReactElement {
  const intl = useIntl();
  const isRadio = field.type === 'radio';
  const chosen = isRadio ? [textOf(value)] : listOf(value);
  // A radio button cannot be unticked.
  const none = { value: '', label: intl.formatMessage(messages.noChoice) };
  const choices = isRadio && !field.required ? [...field.choices, none] : field.choices;
  const toggled = (changed: string): string[] =>
    choices.map((one) => one.value).filter((one) => chosen.includes(one) !== (one === changed));
  return (
    <>
      {choices.map((choice, index) => (
        <label key={choice.value} className="q-fill-choice">
          <input
            id={index === 0 ? control.id : undefined}
            name={control.name}
            type={isRadio ? 'radio' : 'checkbox'}
            aria-invalid={control['aria-invalid']}
            value={choice.value}
            checked={chosen.includes(choice.value)}
            onChange={() => onChange(isRadio ? choice.value : toggled(choice.value))}
          />
          {choice.label}
        </label>
      ))}
    </>
  );
}

export const TextControl = input({ type: 'text' });

export const controls: Record<string, ComponentType<FieldViewProps>> = {
  textarea: Textarea,
  number: input({ type: 'number', step: 'any' }),
  date: input({ type: 'date', max: '9999-12-31' }),
  time: input({ type: 'time' }),
  datetime: input({ type: 'datetime-local', max: '9999-12-31T23:59' }),
  email: input({ type: 'email', autoComplete: 'email', spellCheck: false }),
  select: Select,
  radio: Choices,
  multiple: Choices,
  checkbox: Checkbox,
};

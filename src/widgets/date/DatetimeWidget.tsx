import type { ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { useFocus } from '../useFocus';
import { useTypedText } from '../useTypedText';
import { fromLocalTime, toLocalTime } from './localTime';

interface DateInputProps {
  field: WidgetProps;
  type: 'date' | 'datetime-local';
  shown: string;
  toStored: (typed: string) => string | undefined;
}

function DateInput({ field, type, shown, toStored }: DateInputProps): ReactElement {
  const { id, value, onChange, onBlur } = field;
  const control = useFocus<HTMLInputElement>(field.focus);
  const [text, remember] = useTypedText(value, shown);

  function change(typed: string): void {
    const next = typed ? toStored(typed) : undefined;
    remember(typed, next);
    onChange(id, next);
  }

  return (
    <FormFieldWrapper {...field}>
      <input
        ref={control}
        id={`field-${id}`}
        name={id}
        type={type}
        className="q-control q-control-date"
        value={text}
        // Without a limit, browsers take six digits for the year.
        max={type === 'date' ? '9999-12-31' : '9999-12-31T23:59'}
        disabled={field.isDisabled}
        onChange={({ target }) => change(target.value)}
        onBlur={() => onBlur?.(id, value)}
      />
    </FormFieldWrapper>
  );
}

const storedText = ({ value }: WidgetProps): string => (typeof value === 'string' ? value : '');

export function DateWidget(props: WidgetProps): ReactElement {
  const shown = storedText(props).slice(0, 10);
  return <DateInput field={props} type="date" shown={shown} toStored={String} />;
}

/** An event's `start` and `end` follow its `whole_day` and `open_end`. */
export function DatetimeWidget(props: WidgetProps): ReactElement | null {
  const { id, formData, error } = props;
  if (props.dateOnly) return <DateWidget {...props} />;
  if (id === 'end' && formData?.open_end && !error?.length) return null;
  const shown = toLocalTime(storedText(props));
  if (!formData?.whole_day || (id !== 'start' && id !== 'end')) {
    return <DateInput field={props} type="datetime-local" shown={shown} toStored={fromLocalTime} />;
  }
  const toStored = (day: string): string | undefined =>
    fromLocalTime(`${day}T${id === 'start' ? '00:00' : '23:59'}`);
  // The end's 23:59 tells readers in which time zone the days are meant: see `eventTimes`.
  const onChange: WidgetProps['onChange'] = (name, value) => {
    const end = toLocalTime(String(formData.end ?? ''));
    const isComplete = typeof value === 'string' && !value.startsWith('0');
    if (name === 'start' && isComplete && !end.endsWith('23:59'))
      props.onChange('end', fromLocalTime(`${(end || toLocalTime(value)).slice(0, 10)}T23:59`));
    props.onChange(name, value);
  };
  return (
    <DateInput
      key="day"
      field={{ ...props, onChange }}
      type="date"
      shown={shown.slice(0, 10)}
      toStored={toStored}
    />
  );
}

import type { ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { useFocus } from '../useFocus';
import { useTypedText } from '../useTypedText';
import { fromLocalTime, toLocalTime } from './localTime';

export function DatetimeWidget(props: WidgetProps): ReactElement {
  const { id, value, dateOnly, onChange, onBlur } = props;
  const control = useFocus<HTMLInputElement>(props.focus);
  const stored = typeof value === 'string' ? value : '';
  const [text, remember] = useTypedText(
    value,
    dateOnly ? stored.slice(0, 10) : toLocalTime(stored),
  );

  function change(typed: string): void {
    const next = dateOnly ? typed || undefined : fromLocalTime(typed);
    remember(typed, next);
    onChange(id, next);
  }

  return (
    <FormFieldWrapper {...props}>
      <input
        ref={control}
        id={`field-${id}`}
        name={id}
        type={dateOnly ? 'date' : 'datetime-local'}
        className="q-control q-control-date"
        value={text}
        // Without a limit, browsers take six digits for the year.
        max={dateOnly ? '9999-12-31' : '9999-12-31T23:59'}
        disabled={props.isDisabled}
        onChange={({ target }) => change(target.value)}
        onBlur={() => onBlur?.(id, value)}
      />
    </FormFieldWrapper>
  );
}

export function DateWidget(props: WidgetProps): ReactElement {
  return <DatetimeWidget {...props} dateOnly />;
}

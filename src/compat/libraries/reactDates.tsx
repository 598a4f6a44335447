import moment from 'moment';
import type { Moment } from 'moment';
import { useState } from 'react';
import type { ReactElement } from 'react';

// The package itself would bring React 16 into every project that installs Quoin.

const DAY = 'YYYY-MM-DD';

interface SingleProps {
  id?: string;
  date?: Moment | null;
  onDateChange: (date: Moment | null) => void;
  onFocusChange?: (change: { focused: boolean }) => void;
  /** By default, the days before today. */
  isOutsideRange?: (date: Moment) => boolean;
  placeholder?: string;
  ariaLabel?: string;
  disabled?: boolean;
  required?: boolean;
  readOnly?: boolean;
}

const isPast = (date: Moment): boolean => date.isBefore(moment(), 'day');

/** The browser's own date field. As in the package, a chosen day is at noon. */
export function SingleDatePicker(props: SingleProps): ReactElement {
  const { date, onDateChange, onFocusChange, isOutsideRange = isPast } = props;
  // A year passes through 0002 and 0020 as it is typed. Such a day is shown, but not reported.
  const [typed, setTyped] = useState<string>();
  function change(text: string): void {
    const day = moment(text, DAY, true).hour(12);
    const isUsable = day.isValid() && day.year() >= 1000 && !isOutsideRange(day);
    setTyped(isUsable ? undefined : text);
    onDateChange(isUsable ? day : null);
  }
  return (
    <input
      type="date"
      id={props.id}
      className="DateInput_input"
      aria-label={props.ariaLabel ?? props.placeholder}
      aria-invalid={Boolean(typed)}
      disabled={props.disabled}
      required={props.required}
      readOnly={props.readOnly}
      value={typed ?? date?.clone().locale('en').format(DAY) ?? ''}
      onChange={({ target }) => change(target.value)}
      onFocus={() => onFocusChange?.({ focused: true })}
      onBlur={() => {
        setTyped(undefined);
        onFocusChange?.({ focused: false });
      }}
    />
  );
}

type Range = Record<'startDate' | 'endDate', Moment | null>;

interface RangeProps extends Range, Pick<SingleProps, 'isOutsideRange' | 'disabled' | 'required'> {
  startDateId?: string;
  endDateId?: string;
  startDatePlaceholderText?: string;
  endDatePlaceholderText?: string;
  onDatesChange: (range: Range) => void;
}

export function DateRangePicker(props: RangeProps): ReactElement {
  const { startDate, endDate, onDatesChange, isOutsideRange, disabled, required } = props;
  return (
    <div className="DateRangePicker">
      {(['startDate', 'endDate'] as const).map((end) => (
        <SingleDatePicker
          key={end}
          {...{ isOutsideRange, disabled, required }}
          id={props[`${end}Id`]}
          placeholder={props[`${end}PlaceholderText`]}
          date={props[end]}
          onDateChange={(date) => onDatesChange({ startDate, endDate, [end]: date })}
        />
      ))}
    </div>
  );
}

import type { ReactElement } from 'react';
import type { SvgDrawing } from '../../registry/types/blocks';
import type { WidgetProps } from '../../registry/types/schema';
import { Icon } from '../../site/Icon';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import './choice.css';

interface ButtonChoiceProps {
  field: WidgetProps;
  options: Array<{ value: string; label: string; icon?: SvgDrawing }>;
  /** What a block shows when the field has neither a value nor a default. */
  implied: string;
}

export function ButtonChoice({ field, options, implied }: ButtonChoiceProps): ReactElement {
  const current = field.value || field.default || implied;
  return (
    <FormFieldWrapper {...field}>
      <div className="q-button-choice">
        {options.map(({ value, label, icon }) => (
          <button
            key={value}
            type="button"
            title={icon && label}
            aria-label={icon && label}
            aria-pressed={value === current}
            disabled={field.isDisabled}
            onClick={() => field.onChange(field.id, value)}
          >
            {icon ? <Icon name={icon} /> : label}
          </button>
        ))}
      </div>
    </FormFieldWrapper>
  );
}

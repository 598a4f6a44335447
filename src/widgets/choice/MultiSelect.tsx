import type { ReactElement } from 'react';
import type { WidgetProps } from '../../registry/types/schema';
import { FormFieldWrapper } from '../form/FormFieldWrapper';
import { matchOption } from './options';
import type { Option } from './options';
import { OptionsFailure } from './OptionsFailure';
import { VocabularySelect } from './search/VocabularySelect';
import { useOptions } from './useOptions';
import './choice.css';

interface MultiSelectProps {
  field: WidgetProps;
  chosen: Option[];
}

export function MultiSelect({ field, chosen }: MultiSelectProps): ReactElement {
  const { options, isPartial, retry } = useOptions(field);
  if (isPartial) return <VocabularySelect field={field} chosen={chosen} isMultiple />;
  const current = chosen.map((option) => matchOption(option, options));
  const offered = [...options, ...current.filter((option) => !options.includes(option))];

  function toggle(option: Option, isOn: boolean): void {
    const next = isOn ? [...current, option] : current.filter((other) => other !== option);
    field.onChange(
      field.id,
      next.map(({ value }) => value),
    );
  }

  return (
    <FormFieldWrapper {...field}>
      <div className="q-multi-select">
        {offered.map((option) => (
          <label key={option.token} className="q-checkbox">
            <input
              type="checkbox"
              checked={current.includes(option)}
              disabled={field.isDisabled}
              onChange={({ target }) => toggle(option, target.checked)}
            />
            {option.title}
          </label>
        ))}
      </div>
      {retry && <OptionsFailure retry={retry} />}
    </FormFieldWrapper>
  );
}

import { useState } from 'react';
import type { ReactElement } from 'react';
import type { WidgetProps } from '../../../registry/types/schema';
import { FormFieldWrapper } from '../../form/FormFieldWrapper';
import { Chips } from '../../parts/Chips';
import { matchOption } from '../options';
import type { Option } from '../options';
import { useOptions } from '../useOptions';
import { TermSearch } from './TermSearch';

interface VocabularySelectProps {
  field: WidgetProps;
  chosen: Option[];
  isMultiple?: boolean;
}

/** Chooses from a vocabulary that is too large to list. */
export function VocabularySelect(props: VocabularySelectProps): ReactElement {
  const { field, chosen, isMultiple } = props;
  const [picked, setPicked] = useState<Option[]>([]);
  const tokens = chosen.map(({ token }) => token);
  const titled = useOptions(field, { tokens, skip: tokens.length === 0 });
  const known = [...picked, ...titled.options];

  function store(options: Option[]): void {
    const values = options.map(({ value }) => value);
    field.onChange(field.id, isMultiple ? values : values[0]);
  }

  function pick(option: Option): void {
    setPicked([...picked, option]);
    if (!tokens.includes(option.token)) store(isMultiple ? [...chosen, option] : [option]);
  }

  return (
    <FormFieldWrapper {...field}>
      <TermSearch field={field} onPick={pick} />
      <Chips
        labels={chosen.map((option) => matchOption(option, known).title)}
        isDisabled={field.isDisabled}
        onRemove={(index) => store(chosen.filter((_, other) => other !== index))}
      />
    </FormFieldWrapper>
  );
}

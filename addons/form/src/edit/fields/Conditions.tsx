import { useRef } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { listOf, recordOf } from '../../model/stored';
import type { FormField } from '../../model/types';
import { possibleSources, sourceOf } from '../stored/references';
import { conditionOn, ConditionRow } from './ConditionRow';
import { messages } from './messages';

interface Props {
  field: FormField;
  fields: FormField[];
  onChange: (conditions: unknown[]) => void;
}

export function Conditions({ field, fields, onChange }: Props): ReactElement | null {
  const { formatMessage } = useIntl();
  const adder = useRef<HTMLButtonElement>(null);
  const conditions = listOf(field.stored.visibility_conditions);
  const sources = possibleSources(field, fields);
  const above = sources.filter((source) => fields.indexOf(source) < fields.indexOf(field));
  const nearest = above.at(-1) ?? sources[0];
  if (!nearest && conditions.length === 0) return null;

  function remove(index: number): void {
    adder.current?.focus();
    onChange(conditions.filter((_, other) => other !== index));
  }

  return (
    <fieldset className="q-build-conditions">
      <legend>{formatMessage(messages.conditions)}</legend>
      {conditions.map((condition, index) => (
        <ConditionRow
          key={index}
          number={index + 1}
          condition={recordOf(condition)}
          source={sourceOf(condition, fields)}
          sources={sources}
          onChange={(next) => onChange(conditions.map((old, at) => (at === index ? next : old)))}
          onRemove={() => remove(index)}
        />
      ))}
      {nearest && (
        <button
          ref={adder}
          type="button"
          className="q-build-button"
          onClick={() => onChange([...conditions, conditionOn(nearest)])}
        >
          {formatMessage(messages.addCondition)}
        </button>
      )}
    </fieldset>
  );
}

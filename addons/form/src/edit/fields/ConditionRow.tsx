import cross from 'lucide-static/icons/x.svg';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { SelectWidget, TextWidget } from 'quoin-cms/editor';
import { fieldType } from '../../model/fieldTypes';
import { textOf } from '../../model/stored';
import { OPERATORS } from '../../model/types';
import type { Condition, FormField, Stored } from '../../model/types';
import { hasChoices } from '../stored/typeKeys';
import { Tool } from '../Tool';
import { messages, operatorNames } from './messages';

const PLACEHOLDERS = new Map([
  ['date', '2026-03-31'],
  ['time', '14:30'],
  ['datetime', '2026-03-31T14:30'],
]);

function operatorsFor({ type }: FormField): ReadonlyArray<Condition['operator']> {
  const { holds } = fieldType(type);
  if (holds === 'flag' || holds === 'file') return OPERATORS.slice(0, 2);
  if (hasChoices(type)) return OPERATORS.slice(0, 4);
  return type === 'number' || PLACEHOLDERS.has(type) ? OPERATORS : OPERATORS.slice(0, 6);
}

/** The likeliest condition on a field. */
export function conditionOn({ name, type, choices }: FormField): Stored {
  const choice = hasChoices(type) ? choices[0] : undefined;
  return {
    field_id: name,
    condition: choice ? 'is_equal_to' : 'is_not_empty',
    value_condition: choice?.value ?? '',
  };
}

interface Props {
  number: number;
  condition: Stored;
  source: FormField | undefined;
  sources: FormField[];
  onChange: (condition: Stored) => void;
  onRemove: () => void;
}

export function ConditionRow(props: Props): ReactElement {
  const { number, condition, source, sources, onChange } = props;
  const { formatMessage } = useIntl();
  const name = formatMessage(messages.condition, { number });
  const operator = OPERATORS.find((known) => known === condition.condition);
  const names =
    source && fieldType(source.type).holds === 'flag'
      ? { ...operatorNames, is_empty: messages.isUnticked, is_not_empty: messages.isTicked }
      : operatorNames;
  const operators = OPERATORS.filter(
    (one) => one === operator || (source && operatorsFor(source).includes(one)),
  );
  const value = {
    id: `condition-${number}-value`,
    title: formatMessage(messages.value),
    value: textOf(condition.value_condition),
    onChange: (_: string, next: unknown) =>
      onChange({ ...condition, value_condition: textOf(next) }),
  };
  const isChosen = source && hasChoices(source.type) && operator?.endsWith('equal_to');

  function changeSource(_: string, id: unknown): void {
    const next = sources.find((field) => field.id === id);
    if (next) onChange({ ...condition, ...conditionOn(next) });
  }

  return (
    <div className="q-build-condition" role="group" aria-label={name}>
      <SelectWidget
        id={`condition-${number}-field`}
        title={formatMessage(messages.field)}
        placeholder={formatMessage(messages.missing)}
        noValueOption={false}
        choices={sources.map(({ id, label }) => [id, label || id])}
        value={source?.id}
        onChange={changeSource}
      />
      <SelectWidget
        id={`condition-${number}-operator`}
        title={formatMessage(messages.comparison)}
        noValueOption={false}
        choices={operators.map((one) => [one, formatMessage(names[one])])}
        value={operator}
        onChange={(_, next) => onChange({ ...condition, condition: next })}
      />
      {isChosen ? (
        <SelectWidget
          {...value}
          noValueOption={false}
          choices={source.choices.map((choice) => [choice.value, choice.label])}
        />
      ) : (
        !operator?.endsWith('empty') && (
          <TextWidget {...value} placeholder={source && PLACEHOLDERS.get(source.type)} />
        )
      )}
      <Tool
        icon={cross}
        label={formatMessage(messages.remove, { name })}
        onClick={props.onRemove}
      />
    </div>
  );
}

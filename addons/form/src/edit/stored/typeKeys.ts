import { BUILT_IN_TYPES, fieldType } from '../../model/fieldTypes';
import { own } from '../../model/stored';
import type { Choice, Stored } from '../../model/types';
import { isSchemaForm } from './formats';

export const hasChoices = (type: string): boolean => ['select', 'radio', 'multiple'].includes(type);

const JSON_TYPES = {
  text: 'string',
  list: 'array',
  flag: 'boolean',
  file: 'object',
  nothing: 'object',
};

const WIDGETS: Record<string, string | undefined> = {
  email: 'email',
  date: 'date',
  datetime: 'datetime',
  ...Object.fromEntries(
    ['text', 'number', 'select', 'checkbox', 'attachment'].map((id) => [id, undefined]),
  ),
};

/** The keys by which this kind of block says what type a field has. */
export function typeKeys(block: Stored, type: string): Stored {
  const known = BUILT_IN_TYPES.find(({ id }) => id === type);
  if (!isSchemaForm(block)) return { field_type: known?.form ?? type };
  const factory = known?.schemaForm ?? type;
  return {
    factory,
    type: type === 'number' ? 'number' : JSON_TYPES[fieldType(type).holds],
    widget: Object.hasOwn(WIDGETS, type) ? own(WIDGETS, type) : factory,
  };
}

/** `labels` as stored. A choice with a value of its own keeps it when it is moved or reworded. */
export function choiceKeys(block: Stored, labels: string[], old: Choice[]): Stored {
  if (!isSchemaForm(block)) return { input_values: labels };
  const choices = labels.map((label, index) => {
    const there = labels.length === old.length ? old[index] : undefined;
    const isReworded = there && there.value !== there.label && !labels.includes(there.label);
    const same = old.find((choice) => choice.label === label) ?? (isReworded ? there : undefined);
    return [same?.value ?? label, label];
  });
  return { choices, values: choices.map(([value]) => value) };
}

import { fieldType } from '../../model/fieldTypes';
import { readForm } from '../../model/readForm';
import { listOf } from '../../model/stored';
import type { FormField, Stored } from '../../model/types';
import { formatOf, isPreset, isSchemaForm } from './formats';
import { patched } from './patched';
import { withNameChanged, withoutReferences } from './references';
import { choiceKeys, hasChoices, typeKeys } from './typeKeys';

// Each takes a block of either kind, and gives one of the same kind.

export interface NewField {
  type: string;
  label: string;
  required?: boolean;
  choices?: string[];
  /** Further stored keys. */
  stored?: Stored;
}

const fieldIn = (block: Stored, id: string): FormField | undefined =>
  readForm(block).fields.find((field) => field.id === id);

export const canBeRequired = (type: string): boolean =>
  type !== 'hidden' && fieldType(type).holds !== 'nothing';

/** From the clock, so that a new field never inherits the answers to a removed one. */
export function newFieldId(block: Stored): string {
  const idAt = (time: number): string => (isSchemaForm(block) ? `field_${time}` : String(time));
  let time = Date.now();
  while (fieldIn(block, idAt(time))) time += 1;
  return idAt(time);
}

export function setRequired(block: Stored, id: string, isRequired: boolean): Stored {
  const field = fieldIn(block, id);
  if (!field || field.required === isRequired) return block;
  return formatOf(block).require(block, field, isRequired);
}

export function addField(block: Stored, id: string, field: NewField): Stored {
  const { keys, insert } = formatOf(block);
  const stored = patched(field.stored ?? {}, {
    [keys.label]: field.label,
    ...typeKeys(block, field.type),
    ...(hasChoices(field.type) && choiceKeys(block, field.choices ?? [], [])),
  });
  return setRequired(insert(block, id, stored), id, field.required ?? false);
}

export function duplicateField(block: Stored, field: FormField, id: string, label: string): Stored {
  const { keys, insert } = formatOf(block);
  const copy = insert(block, id, { ...field.stored, [keys.label]: label }, field.id);
  return setRequired(copy, id, field.required);
}

export function removeField(block: Stored, id: string): Stored {
  const field = fieldIn(block, id);
  if (!field || isPreset(block, field)) return block;
  const tidy = withoutReferences(block, field);
  return formatOf(block).remove(tidy, fieldIn(tidy, id) ?? field);
}

/** `from` and `to` count among the form's fields. */
export function moveField(block: Stored, from: number, to: number): Stored {
  const { fields } = readForm(block);
  const [field, target] = [fields[from], fields[to]];
  if (!field || !target || from === to) return block;
  if (isPreset(block, field) || isPreset(block, target)) return block;
  return formatOf(block).move(block, field, target, to > from);
}

/** `changes` are to the field's stored keys. */
export function changeField(block: Stored, field: FormField, changes: Stored): Stored {
  const next = formatOf(block).replace(block, field, patched(field.stored, changes));
  return withNameChanged(next, field, fieldIn(next, field.id) ?? field);
}

/** `spare` are the choices for a field that needs some and never had any. */
export function changeType(block: Stored, field: FormField, type: string, spare: string[]): Stored {
  const labels = field.choices.map(({ label }) => label);
  const keepsPreset = fieldType(type).holds === fieldType(field.type).holds;
  const next = changeField(block, field, {
    ...typeKeys(block, type),
    ...(!keepsPreset && { [formatOf(block).keys.preset]: undefined }),
    ...(type !== 'email' && { use_as_reply_to: undefined, use_as_bcc: undefined }),
    ...(hasChoices(type) && choiceKeys(block, labels.length > 0 ? labels : spare, field.choices)),
    // Volto draws any property with `choices` as a list. They wait in `values` for a change back.
    ...(!hasChoices(type) &&
      listOf(field.stored.choices).length > 0 && {
        choices: undefined,
        values: field.choices.map(({ value }) => value),
      }),
  });
  return canBeRequired(type) ? next : setRequired(next, field.id, false);
}

import { htmlOf, listOf, own, recordOf } from '../../model/stored';
import type { FormField, Stored } from '../../model/types';
import { changeField, setRequired } from './fieldChanges';
import { formatOf } from './formats';
import { patched } from './patched';
import { choiceKeys } from './typeKeys';

/** A field's settings, under the same names for both kinds of block. */
export function fieldValues(block: Stored, field: FormField): Stored {
  return {
    ...field.stored,
    label: field.label,
    fieldType: field.type,
    help: field.description,
    required: field.required,
    preset: field.preset,
    column: own(block, field.id),
  };
}

/** Stores one of `fieldValues`, other than the type. */
export function withFieldValue(
  block: Stored,
  field: FormField,
  name: string,
  value: unknown,
): Stored {
  const { keys } = formatOf(block);
  const change = (changes: Stored): Stored => changeField(block, field, changes);
  switch (name) {
    case 'label':
      return change({ [keys.label]: value ?? '' });
    case 'help':
      return change({ description: value });
    case 'required':
      return setRequired(block, field.id, Boolean(value));
    case 'choices':
      return change(choiceKeys(block, listOf(value).map(String), field.choices));
    case 'column':
      return patched(block, { [field.id]: value });
    case 'preset': {
      const rich = { ...recordOf(field.stored[keys.preset]), data: htmlOf(value) };
      return change({ [keys.preset]: field.type === 'static' ? rich : value });
    }
    default:
      return change({ [name]: value });
  }
}

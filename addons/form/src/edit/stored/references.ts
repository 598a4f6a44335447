import { readForm } from '../../model/readForm';
import { htmlOf, isRecord, listOf, recordOf, textOf } from '../../model/stored';
import type { FormField, Stored } from '../../model/types';
import { formatOf } from './formats';
import { patched } from './patched';

const TEMPLATES = [
  ...['default_to', 'default_from', 'default_subject', 'mail_header', 'mail_footer'],
  ...['acknowledgementMessage', 'success', 'send_message'],
];

export const tokenOf = ({ name }: FormField): string => `\${${name}}`;

/** The field that a stored condition looks at, under its present or an earlier label. */
export function sourceOf(condition: unknown, fields: FormField[]): FormField | undefined {
  const called = textOf(recordOf(condition).field_id);
  return (
    fields.find(({ name, id }) => called === name || called === id) ??
    fields.find(({ name, id }) => name !== id && called.endsWith(`_${id}`))
  );
}

/** The fields that `field` may have a condition on: those that do not depend on it. */
export function possibleSources(field: FormField, fields: FormField[]): FormField[] {
  const dependent = new Set([field.id]);
  for (const id of dependent) {
    for (const other of fields) {
      if (other.conditions.some((condition) => condition.field === id)) dependent.add(other.id);
    }
  }
  return fields.filter(({ id, type }) => !dependent.has(id) && type !== 'static');
}

function withConditionsOn(block: Stored, id: string, change: (old: Stored) => Stored[]): Stored {
  const { fields } = readForm(block);
  const isOnIt = (condition: unknown): condition is Stored =>
    sourceOf(condition, fields)?.id === id;
  return fields.reduce((next, field) => {
    const old = listOf(field.stored.visibility_conditions);
    if (!old.some(isOnIt)) return next;
    const conditions = old.flatMap((one) => (isOnIt(one) ? change(one) : [one]));
    const stored = { ...field.stored, visibility_conditions: conditions };
    return formatOf(block).replace(next, field, stored);
  }, block);
}

/** Volto and Plone find a field only by its exact name, which begins with its label. */
export function withNameChanged(block: Stored, before: FormField, after: FormField): Stored {
  if (before.name === after.name) return block;
  const next = {
    ...withConditionsOn(block, after.id, (old) => [{ ...old, field_id: after.name }]),
  };
  for (const key of TEMPLATES) {
    const value = next[key];
    const parts = htmlOf(value).split(tokenOf(before));
    const text = parts.join(tokenOf(after));
    if (parts.length > 1) next[key] = isRecord(value) ? { ...value, data: text } : text;
  }
  return next;
}

/** A column's name is stored under the field's id, so that id must not be a setting's key too. */
export const canNameColumn = (block: Stored, { id }: FormField): boolean =>
  block['@type'] === 'form' && /\d/.test(id);

export function withoutReferences(block: Stored, field: FormField): Stored {
  return patched(
    withConditionsOn(block, field.id, () => []),
    {
      ...(canNameColumn(block, field) && { [field.id]: undefined }),
      ...(block.acknowledgementFields === field.id && { acknowledgementFields: undefined }),
      ...(block.confirmation_recipients === tokenOf(field) && {
        confirmation_recipients: undefined,
      }),
    },
  );
}

import { listOf, recordOf, textOf } from '../../model/stored';
import type { FormField, Stored } from '../../model/types';
import { patched } from './patched';

/** Where one kind of block keeps its fields. Whatever else is stored there stays as it is. */
export interface Format {
  /** The stored keys of a field's label and default. */
  keys: { label: string; preset: string };
  /** Puts a field after the one with the id `after`, or last. */
  insert(block: Stored, id: string, stored: Stored, after?: string): Stored;
  replace(block: Stored, field: FormField, stored: Stored): Stored;
  remove(block: Stored, field: FormField): Stored;
  /** Puts a field before or after `target`. */
  move(block: Stored, field: FormField, target: FormField, isAfter: boolean): Stored;
  require(block: Stored, field: FormField, isRequired: boolean): Stored;
}

const without = (list: unknown, item: unknown): unknown[] =>
  listOf(list).filter((other) => other !== item);

function beside(list: unknown[], item: unknown, target: unknown, isAfter: boolean): unknown[] {
  const found = list.indexOf(target);
  const at = found < 0 ? list.length : found + Number(isAfter);
  return [...list.slice(0, at), item, ...list.slice(at)];
}

const form: Format = {
  keys: { label: 'label', preset: 'value' },
  insert(block, id, stored, after) {
    const list = listOf(block.subblocks);
    const target = list.find((one) => {
      const entry = recordOf(one);
      return (textOf(entry.field_id) || textOf(entry.id) || textOf(entry.name)) === after;
    });
    return { ...block, subblocks: beside(list, { ...stored, id, field_id: id }, target, true) };
  },
  replace(block, field, stored) {
    const key = isPreset(block, field) ? 'static_fields' : 'subblocks';
    return {
      ...block,
      [key]: listOf(block[key]).map((one) => (one === field.stored ? stored : one)),
    };
  },
  remove: (block, field) => ({ ...block, subblocks: without(block.subblocks, field.stored) }),
  move: (block, { stored }, target, isAfter) => ({
    ...block,
    subblocks: beside(without(block.subblocks, stored), stored, target.stored, isAfter),
  }),
  require: (block, field, required) => form.replace(block, field, { ...field.stored, required }),
};

const withSchema = (block: Stored, changes: Stored): Stored => ({
  ...block,
  schema: { required: [], ...recordOf(block.schema), ...changes },
});

const fieldsetsOf = (block: Stored): Stored[] =>
  listOf(recordOf(block.schema).fieldsets).map(recordOf);

function withProperty(block: Stored, id: string, stored: Stored | undefined): Stored {
  const properties = patched(recordOf(recordOf(block.schema).properties), { [id]: stored });
  return withSchema(block, { properties });
}

function unlisted(block: Stored, id: string): Stored {
  const fieldsets = fieldsetsOf(block).map((set) => ({ ...set, fields: without(set.fields, id) }));
  return withSchema(block, { fieldsets });
}

/** The field joins the fieldset of `target`, or else the last. */
function listed(block: Stored, id: string, target: string | undefined, isAfter: boolean): Stored {
  const sets = fieldsetsOf(block);
  if (sets.length === 0) sets.push({ id: 'default', title: 'Default' });
  const home = sets.find(({ fields }) => listOf(fields).includes(target)) ?? sets.at(-1);
  const fieldsets = sets.map((set) =>
    set === home ? { ...set, fields: beside(listOf(set.fields), id, target, isAfter) } : set,
  );
  return withSchema(block, { fieldsets });
}

const schemaForm: Format = {
  keys: { label: 'title', preset: 'default' },
  insert: (block, id, stored, after) =>
    listed(withProperty(block, id, { ...stored, id }), id, after, true),
  replace: (block, { id }, stored) => withProperty(block, id, stored),
  remove: (block, field) =>
    schemaForm.require(withProperty(unlisted(block, field.id), field.id, undefined), field, false),
  move: (block, { id }, target, isAfter) => listed(unlisted(block, id), id, target.id, isAfter),
  require(block, { id }, isRequired) {
    const others = without(recordOf(block.schema).required, id);
    return withSchema(block, { required: isRequired ? [...others, id] : others });
  },
};

export const isSchemaForm = (block: Stored): boolean => block['@type'] === 'schemaForm';

export const formatOf = (block: Stored): Format => (isSchemaForm(block) ? schemaForm : form);

/** One of `static_fields`, which come first and which an editor can neither move nor remove. */
export const isPreset = (block: Stored, field: FormField): boolean =>
  listOf(block.static_fields).includes(field.stored);

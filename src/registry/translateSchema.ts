import type { IntlShape } from 'react-intl';
import type { FieldDefinition, Label, SchemaDefinition } from './types/inferredData';
import type { FieldSchema, Schema } from './types/schema';

const TEXT_KEYS = ['title', 'description', 'placeholder'] as const;

function translate(label: Label, intl: IntlShape): string {
  return typeof label === 'string' ? label : intl.formatMessage(label);
}

export function translateField(definition: FieldDefinition, intl: IntlShape): FieldSchema {
  const field: Record<string, unknown> = { ...definition };
  for (const key of TEXT_KEYS) {
    const label = definition[key];
    if (label) field[key] = translate(label, intl);
  }
  const { choices, schema } = definition;
  if (choices) field.choices = choices.map(([value, label]) => [value, translate(label, intl)]);
  if (typeof schema === 'object') field.schema = translateSchema(schema, intl);
  return field;
}

/** A definition as a complete schema in the reader's language. Each call gives a new copy. */
export function translateSchema(definition: SchemaDefinition, intl: IntlShape): Schema {
  const { title, properties, required = [] } = definition;
  const fieldsets = definition.fieldsets ?? [{ id: 'default', fields: Object.keys(properties) }];
  return {
    ...definition,
    title: title && translate(title, intl),
    fieldsets: fieldsets.map((fieldset) => ({
      id: fieldset.id,
      title: fieldset.title && translate(fieldset.title, intl),
      fields: [...fieldset.fields],
    })),
    properties: Object.fromEntries(
      Object.entries(properties).map(([name, field]) => [
        name,
        translateField({ title: name, ...field }, intl),
      ]),
    ),
    required: [...required],
  };
}

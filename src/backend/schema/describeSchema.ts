import { isRecord } from '../../document/guards';
import type { FieldSchema, Fieldset, Schema } from '../../registry/types/schema';
import type { Behavior } from './ContentType';

/** A field, its `items` and its `widgetOptions` may each name a vocabulary. */
function withAddresses(part: FieldSchema, url: string): FieldSchema {
  const { vocabulary, widgetOptions, items } = part;
  const name = vocabulary?.['@id'];
  return {
    ...part,
    ...(name && !name.includes('/') && { vocabulary: { '@id': `${url}/@vocabularies/${name}` } }),
    ...(widgetOptions && { widgetOptions: withAddresses(widgetOptions, url) }),
    ...(isRecord(items) && { items: withAddresses(items, url) }),
  };
}

function describeField(field: FieldSchema, url: string): FieldSchema {
  const { choices } = field;
  const listed = choices && {
    choices,
    enum: choices.map(([token]) => token),
    enumNames: choices.map(([, title]) => title),
  };
  const where =
    listed && field.type === 'array' ? { items: { type: 'string', ...listed } } : listed;
  return { ...withAddresses(field, url), ...where };
}

/** The JSON schema that forms are made from. Vocabularies are addressed below `url`. */
export function describeSchema(behaviors: Behavior[], url: string): Schema {
  const fieldsets = new Map<string, Fieldset>();
  for (const { fieldset, properties } of behaviors) {
    const earlier = fieldsets.get(fieldset.id)?.fields ?? [];
    fieldsets.set(fieldset.id, { ...fieldset, fields: [...earlier, ...Object.keys(properties)] });
  }
  const fields = behaviors.flatMap(({ properties }) => Object.entries(properties));
  return {
    type: 'object',
    fieldsets: [...fieldsets.values()],
    properties: Object.fromEntries(
      fields.map(([name, field]) => [name, describeField(field, url)]),
    ),
    required: behaviors.flatMap(({ required = [] }) => required),
  };
}

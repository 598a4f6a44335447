import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import type { BlockVariation } from '../../registry/types/blocks';
import type { FieldSchema, Schema } from '../../registry/types/schema';

const messages = defineMessages({ variation: { id: 'Variation', defaultMessage: 'Variation' } });

/** With two or more variations, puts the choice between them first, unless the schema places it. */
export function withVariationChoice(
  schema: Schema,
  variations: BlockVariation[],
  intl: IntlShape,
): Schema {
  if (variations.length < 2) return schema;
  const translate = (id: string): string => (intl.messages[id] ? intl.formatMessage({ id }) : id);
  const variation: FieldSchema = {
    title: intl.formatMessage(messages.variation),
    choices: variations.map(({ id, title }) => [id, translate(title ?? id)]),
    default: variations.find(({ isDefault }) => isDefault)?.id,
    noValueOption: false,
    ...schema.properties.variation,
  };
  const [first = { id: 'default', fields: [] }, ...others] = schema.fieldsets;
  const isPlaced = schema.fieldsets.some(({ fields }) => fields.includes('variation'));
  return {
    ...schema,
    fieldsets: [isPlaced ? first : { ...first, fields: ['variation', ...first.fields] }, ...others],
    properties: { ...schema.properties, variation },
  };
}

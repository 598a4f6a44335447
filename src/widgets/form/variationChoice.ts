import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { copySchema } from '../../document/blockSchema';
import { addExtensionFieldToSchema } from '../../document/extensions/enhancers';
import type { BlockConfig } from '../../registry/types/blocks';
import type { Schema } from '../../registry/types/schema';

const messages = defineMessages({ variation: { id: 'Variation', defaultMessage: 'Variation' } });

/** With two or more variations, puts the choice between them first, unless the schema places it. */
export function withVariationChoice(
  schema: Schema,
  block: BlockConfig | undefined,
  intl: IntlShape,
): Schema {
  const items = block?.variations ?? [];
  if (items.length < 2) return schema;
  const options = { name: 'variation', title: messages.variation, items, intl };
  const result = addExtensionFieldToSchema({ ...options, schema: copySchema(schema) });
  result.properties.variation = { ...result.properties.variation, ...schema.properties.variation };
  return result;
}

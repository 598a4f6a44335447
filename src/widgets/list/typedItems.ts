import { defineMessages } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { copySchema, emptySchema } from '../../document/blockSchema';
import { convertBlock } from '../../document/convert/convertBlock';
import { addExtensionFieldToSchema } from '../../document/extensions/enhancers';
import { newId } from '../../document/newId';
import { config } from '../../registry/config';
import type { FieldSchema, FormData, Schema } from '../../registry/types/schema';
import { sidebarSchema } from '../form/blockScope';

const messages = defineMessages({ type: { id: 'Type', defaultMessage: 'Type' } });

/** The block types that the items of a list can have. A list without any is not typed. */
export function itemTypes({ allowedBlocks }: FieldSchema): string[] {
  return Array.isArray(allowedBlocks) ? allowedBlocks : [];
}

export const typeFieldOf = (field: FieldSchema): string => String(field.typeField ?? '@type');

/** The schema of an item's block type, with the choice of type unless a rule makes that. */
export function typedItemSchema(field: FieldSchema, item: FormData, intl: IntlShape): Schema {
  const { blocksConfig } = config.blocks;
  const [name, types] = [typeFieldOf(field), itemTypes(field)];
  const own = sidebarSchema(blocksConfig[String(item[name] ?? types[0])], item, intl);
  const schema = copySchema(own ?? emptySchema());
  if (field.typeRule || types.length < 2) return schema;
  const items = types.map((id) => {
    const block = blocksConfig[id];
    return { id, title: block?.titleMessage ?? block?.title ?? id };
  });
  return addExtensionFieldToSchema({ schema, name, items, intl, title: messages.type });
}

/** The item as another type, with its fields carried over as `fieldMappings` say. */
export function withType(
  field: FieldSchema,
  item: FormData,
  type: string,
  intl: IntlShape,
): FormData {
  const name = typeFieldOf(field);
  const { [name]: from = itemTypes(field)[0] ?? type, '@id': id, ...values } = item;
  const options = { blocksConfig: config.blocks.blocksConfig, intl, newId };
  const block = convertBlock({ ...values, '@type': String(from) }, type, options);
  return { ...block, '@id': id, '@type': item['@type'], [name]: type };
}

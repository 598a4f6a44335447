import { copySchema } from '../../document/blockSchema';
import { composeSchema } from '../../document/extensions/enhancers';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { Schema, SchemaEnhancer } from '../../registry/types/schema';

function hide(schema: Schema, ...names: string[]): Schema {
  for (const fieldset of schema.fieldsets)
    fieldset.fields = fieldset.fields.filter((name) => !names.includes(name));
  return schema;
}

/** A cell decides where its block stands and how wide it is. */
const WITHOUT_PLACEMENT: Record<string, SchemaEnhancer> = {
  image: ({ schema }) => hide(schema, 'align', 'size'),
  teaser: ({ schema }) => {
    const styles = schema.properties.styles?.schema;
    if (typeof styles !== 'object') return schema;
    const hasOthers = hide(styles, 'align').fieldsets.some(({ fields }) => fields.length > 0);
    if (hasOthers) return schema;
    return { ...schema, fieldsets: schema.fieldsets.filter(({ id }) => id !== 'styling') };
  },
};

/** The grid's own copy of the blocks' configuration. Changing either leaves the other as it is. */
export function cellsConfig(blocksConfig: BlocksConfig): BlocksConfig {
  const copy = copySchema(blocksConfig);
  for (const [type, enhancer] of Object.entries(WITHOUT_PLACEMENT)) {
    const block = copy[type];
    if (block) block.schemaEnhancer = composeSchema(block.schemaEnhancer, enhancer);
  }
  return copy;
}

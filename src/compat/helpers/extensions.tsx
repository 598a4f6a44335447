import { useIntl } from 'react-intl';
import type { IntlShape } from 'react-intl';
import { enhanceSchema } from '../../document/blockSchema';
import { resolveExtensions } from '../../document/extensions/resolve';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData } from '../../registry/types/content';
import type { AnyComponent, Schema } from '../../registry/types/schema';

interface Enhancing {
  schema: Schema;
  formData: BlockData;
  blocksConfig?: BlocksConfig;
}

/** Runs the enhancers of a block and of its active variation. */
export function applySchemaEnhancer(args: Enhancing & { intl: IntlShape }): Schema {
  const { schema, blocksConfig = config.blocks.blocksConfig, ...rest } = args;
  return enhanceSchema(schema, blocksConfig[args.formData?.['@type']], rest);
}

/** Gives a form its schema as the block's enhancers leave it. */
export function withBlockSchemaEnhancer(Form: AnyComponent): AnyComponent {
  return function WithEnhancedSchema(props: Enhancing) {
    return <Form {...props} schema={applySchemaEnhancer({ ...props, intl: useIntl() })} />;
  };
}

export function resolveBlockExtensions(
  data: BlockData,
  blocksConfig: BlocksConfig = config.blocks.blocksConfig,
): { extensions: object; resolvedExtensions: object } {
  const { extensions, ...resolvedExtensions } = resolveExtensions(
    blocksConfig[data['@type']],
    data,
  );
  return { extensions, resolvedExtensions };
}

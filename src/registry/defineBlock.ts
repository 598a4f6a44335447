import type { JSXElementConstructor } from 'react';
import { translateSchema } from './translateSchema';
import type { BlockConfig, BlockLoaderContext, BlockViewProps } from './types/blocks';
import type { InferredData, Label, SchemaDefinition } from './types/inferredData';
import type { Schema, SchemaArgs } from './types/schema';

type Replaced = 'id' | 'title' | 'view' | 'loader' | 'blockSchema';
type OtherOptions = {
  [Key in keyof BlockConfig as Key extends Replaced ? never : Key]: BlockConfig[Key];
};

export type BlockDefinition<Definition extends SchemaDefinition, Loaded> = OtherOptions & {
  id: string;
  title: Label;
  schema?: Definition | ((args: SchemaArgs) => Definition);
  /** Runs before the page renders. Its result, which must be JSON, reaches the view as `loaded`. */
  loader?: (context: BlockLoaderContext<InferredData<Definition>>) => Loaded | Promise<Loaded>;
  view: JSXElementConstructor<BlockViewProps<InferredData<NoInfer<Definition>>, NoInfer<Loaded>>>;
};

/** Makes a `blocksConfig` entry whose data type and sidebar both follow from its schema. */
export function defineBlock<
  const Definition extends SchemaDefinition = { properties: Record<never, never> },
  Loaded = undefined,
>(definition: BlockDefinition<Definition, Loaded>): BlockConfig {
  const { title, schema, loader, ...rest } = definition;
  const block: BlockConfig = {
    group: 'common',
    sidebarTab: schema ? 1 : 0,
    ...rest,
    title: typeof title === 'string' ? title : String(title.defaultMessage ?? title.id),
  };
  if (typeof title !== 'string') block.titleMessage = title;
  if (loader) block.loader = loader as BlockConfig['loader'];
  if (schema) {
    block.blockSchema = (args): Schema =>
      translateSchema(
        { title, ...(typeof schema === 'function' ? schema(args) : schema) },
        args.intl,
      );
  }
  return block;
}

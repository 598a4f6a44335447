import type { JSXElementConstructor } from 'react';
import { translateSchema } from './translateSchema';
import type {
  BlockConfig,
  BlockExtension,
  BlockLoaderContext,
  BlockVariation,
  BlockViewProps,
} from './types/blocks';
import type { InferredData, Label, SchemaDefinition } from './types/inferredData';
import type { Schema, SchemaArgs } from './types/schema';

type Replaced = 'id' | 'title' | 'view' | 'loader' | 'blockSchema' | 'variations' | 'extensions';
type OtherOptions = {
  [Key in keyof BlockConfig as Key extends Replaced ? never : Key]: BlockConfig[Key];
};

type View<
  Definition extends SchemaDefinition,
  Loaded,
  Extension extends string,
> = JSXElementConstructor<
  BlockViewProps<InferredData<Definition>, Loaded> & Partial<Record<Extension, BlockVariation>>
>;

type Variation<TypedView> = {
  [Key in keyof BlockVariation as Key extends 'view' ? never : Key]: BlockVariation[Key];
} & { view?: TypedView };

export type BlockDefinition<
  Definition extends SchemaDefinition,
  Loaded,
  Extension extends string,
> = OtherOptions & {
  id: string;
  title: Label;
  schema?: Definition | ((args: SchemaArgs) => Definition);
  /** Runs before the page renders. Its result, which must be JSON, reaches the view as `loaded`. */
  loader?: (context: BlockLoaderContext<InferredData<Definition>>) => Loaded | Promise<Loaded>;
  /** Without it, the `view` of the chosen variation draws the block. */
  view?: View<NoInfer<Definition>, NoInfer<Loaded>, NoInfer<Extension>>;
  variations?: Array<Variation<View<NoInfer<Definition>, NoInfer<Loaded>, NoInfer<Extension>>>>;
  extensions?: Record<Extension, BlockExtension>;
};

/** Makes a `blocksConfig` entry whose data type and sidebar both follow from its schema. */
export function defineBlock<
  const Definition extends SchemaDefinition = { properties: Record<never, never> },
  Loaded = undefined,
  Extension extends string = never,
>(definition: BlockDefinition<Definition, Loaded, Extension>): BlockConfig {
  const { title, schema, loader, ...rest } = definition;
  const block: BlockConfig = {
    group: 'common',
    sidebarTab: schema || rest.variations || rest.schemaEnhancer ? 1 : 0,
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

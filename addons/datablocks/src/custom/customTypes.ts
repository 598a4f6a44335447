import { config } from 'quoin-cms';
import type { BlockConfig, BlockVariation, Schema } from 'quoin-cms';
import type { IntlShape } from 'react-intl';
import { messages } from '../parts/messages';
import { loadDigest } from '../provider/digest';
import type { LoaderContext } from '../provider/loadProviders';
import { fieldsOf, own, textOf } from '../stored';
import type { Fields } from '../stored';
import { figureDigest, KeyFigure } from './KeyFigure';

/** An entry of `blocksConfig.custom_connected_block.blocks`. */
export interface CustomType {
  title: BlockVariation['title'];
  view: NonNullable<BlockConfig['view']>;
  /** The type's own fields. `columns` are the names that the provider has. */
  schema?: Schema | ((args: { intl: IntlShape; data: Fields; columns: string[] }) => Schema);
  /** Without it, the loader of a connected `view` runs. */
  loader?: BlockConfig['loader'];
}

const keyFigure: CustomType = {
  title: messages.keyFigure,
  view: KeyFigure,
  loader: (context) => loadDigest(figureDigest, context),
};

export const customTypes = (): Record<string, CustomType> => ({
  keyFigure,
  ...fieldsOf(config.blocks.blocksConfig.custom_connected_block?.blocks),
});

export const customTypeOf = ({ type }: Fields): CustomType | undefined =>
  own(customTypes(), textOf(type));

export function loadCustom(context: LoaderContext): unknown {
  const type = customTypeOf(context.data);
  return (type?.loader ?? (type?.view as Pick<CustomType, 'loader'> | undefined)?.loader)?.(
    context,
  );
}

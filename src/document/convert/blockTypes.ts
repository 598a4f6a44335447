import type { IntlShape } from 'react-intl';
import type { BlockConfig, BlocksConfig } from '../../registry/types/blocks';
import type { BlockData } from '../../registry/types/content';
import type { FieldDestination, FieldShape } from '../../registry/types/fieldMappings';
import type { FieldSchema } from '../../registry/types/schema';
import { resolveBlockSchema } from '../blockSchema';

export interface ConversionContext {
  blocksConfig: BlocksConfig;
  intl: IntlShape;
  newId: () => string;
}

/** What conversion knows about a block type. */
export interface BlockType {
  id: string;
  config?: BlockConfig;
  fields: Record<string, FieldSchema>;
  /** The fields that its mappings fill, and its `ownFields`. Only a mapping may give them a value. */
  contentFields: string[];
  shapeOf: (field: string) => FieldShape | undefined;
}

export function destinationOf(given: FieldDestination): Exclude<FieldDestination, string> {
  return typeof given === 'string' ? { field: given } : given;
}

const WIDGET_SHAPES: Record<string, FieldShape> = {
  textarea: 'textarea',
  slate: 'slate',
  slate_richtext: 'slate',
  richtext: 'richtext',
  array: 'array',
  text: 'string',
  url: 'string',
  image: 'string',
};

export function shapeOfField(field: FieldSchema | undefined): FieldShape | undefined {
  if (!field) return undefined;
  const { widget, type = 'string', mode } = field;
  if (widget === 'object_browser') return mode === 'image' ? 'image' : 'link';
  if (widget) return WIDGET_SHAPES[widget];
  return type === 'string' || type === 'array' ? type : undefined;
}

export function describeType(
  data: BlockData,
  { blocksConfig, intl }: Omit<ConversionContext, 'newId'>,
): BlockType {
  const id = data['@type'];
  const config = blocksConfig[id];
  const fields = resolveBlockSchema(config, { data, intl })?.properties ?? {};
  const destinations = Object.values(config?.fieldMappings ?? {})
    .flatMap((mapping) => Object.values(mapping))
    .map(destinationOf);
  return {
    id,
    config,
    fields,
    contentFields: [...destinations.map(({ field }) => field), ...(config?.ownFields ?? [])],
    shapeOf: (name) =>
      destinations.find(({ field, type }) => field === name && type)?.type ??
      shapeOfField(fields[name]),
  };
}

export function holdsBlocks({ config, fields }: BlockType): boolean {
  const isRegion = (field: FieldSchema): boolean => field?.widget === 'blocks_layout';
  return Boolean(config?.allowedBlocks) || Object.values(fields).some(isRegion);
}

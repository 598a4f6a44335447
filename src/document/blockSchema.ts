import type { BlockConfig, BlockVariation } from '../registry/types/blocks';
import type { FormData, Schema, SchemaArgs } from '../registry/types/schema';
import { isRecord } from './guards';

/** Copies plain objects and arrays. Functions and React elements are shared. */
export function copySchema<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copySchema) as Value;
  if (!isRecord(value) || '$$typeof' in value) return value;
  if (Object.getPrototypeOf(value)?.constructor?.name !== 'Object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, copySchema(item)]),
  ) as Value;
}

/** The variation that the data names, else the default one. Undefined for an unknown name. */
export function activeVariation(
  block: BlockConfig | undefined,
  data: FormData,
): BlockVariation | undefined {
  return block?.variations?.find((variation) =>
    data.variation ? variation.id === data.variation : variation.isDefault,
  );
}

/** Runs the active variation's enhancer, then the block's, on a copy of the schema. */
export function enhanceSchema(
  schema: Schema,
  block: BlockConfig | undefined,
  args: SchemaArgs,
): Schema {
  const formData = args.formData ?? args.data ?? {};
  const enhancers = [activeVariation(block, formData)?.schemaEnhancer, block?.schemaEnhancer];
  return enhancers.reduce<Schema>(
    (current, enhance) => enhance?.({ ...args, formData, schema: copySchema(current) }) ?? current,
    schema,
  );
}

/** A block's own schema, before any enhancer. */
export function baseBlockSchema(
  block: BlockConfig | undefined,
  args: SchemaArgs,
): Schema | undefined {
  const schema = block?.blockSchema;
  const data = args.data ?? args.formData;
  return typeof schema === 'function' ? schema({ ...args, data, formData: data }) : schema;
}

export function resolveBlockSchema(
  block: BlockConfig | undefined,
  args: SchemaArgs,
): Schema | undefined {
  const schema = baseBlockSchema(block, args);
  return schema && enhanceSchema(schema, block, args);
}

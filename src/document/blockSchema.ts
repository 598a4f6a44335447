import type { BlockConfig } from '../registry/types/blocks';
import type { Schema, SchemaArgs } from '../registry/types/schema';
import { activeVariation, resolveExtension } from './extensions/resolve';
import { runEnhancer } from './extensions/runEnhancer';
import type { Enhancer } from './extensions/runEnhancer';
import { isRecord } from './guards';

export { activeVariation };

/** Copies plain objects and arrays. Functions and React elements are shared. */
export function copySchema<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copySchema) as Value;
  if (!isRecord(value) || '$$typeof' in value) return value;
  if (Object.getPrototypeOf(value)?.constructor?.name !== 'Object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, copySchema(item)]),
  ) as Value;
}

/**
 * Runs the active variation's enhancer and then the block's, each on a copy of the schema. Those of
 * an extension follow if the schema has its field by then: the chosen item's, and its own.
 */
export function enhanceSchema(
  schema: Schema,
  block: BlockConfig | undefined,
  args: SchemaArgs,
): Schema {
  const formData = args.formData ?? args.data ?? {};
  let result = schema;
  function enhanceBy(owner: { schemaEnhancer?: Enhancer } | undefined): void {
    const enhancer = owner?.schemaEnhancer;
    if (enhancer) result = runEnhancer(enhancer, { ...args, formData, schema: copySchema(result) });
  }
  enhanceBy(activeVariation(block, formData));
  enhanceBy(block);
  for (const [name, extension] of Object.entries(block?.extensions ?? {})) {
    if (!result.properties?.[name]) continue;
    enhanceBy(resolveExtension(name, extension.items, formData));
    enhanceBy(extension);
  }
  return result;
}

export function emptySchema(): Schema {
  return { fieldsets: [{ id: 'default', fields: [] }], properties: {}, required: [] };
}

/** A block's own schema, before any enhancer. */
export function baseBlockSchema(
  block: BlockConfig | undefined,
  args: SchemaArgs,
): Schema | undefined {
  // A generated sidebar needs a schema to put a variation's or an enhancer's fields in.
  const needsOne = block && !block.edit && (block.variations || block.schemaEnhancer);
  const schema = block?.blockSchema ?? (needsOne ? emptySchema : undefined);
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

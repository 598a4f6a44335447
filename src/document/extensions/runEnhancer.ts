import type { Schema, SchemaEnhancer, SchemaRecipe } from '../../registry/types/schema';

export type Enhancer = SchemaEnhancer | SchemaRecipe | undefined;

/**
 * A recipe's rules are only noted on the schema. The form that shows it applies them, because it
 * knows the block's surroundings, and so visitors do not download their interpreter.
 */
export function runEnhancer(enhancer: Enhancer, args: Parameters<SchemaEnhancer>[0]): Schema {
  const { schema } = args;
  if (typeof enhancer === 'function') return enhancer(args) ?? schema;
  if (!enhancer?.fieldRules) return schema;
  return { ...schema, fieldRules: [schema.fieldRules ?? [], enhancer.fieldRules].flat() };
}

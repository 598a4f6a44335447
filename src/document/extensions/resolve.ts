import type { BlockConfig, BlockExtension, BlockVariation } from '../../registry/types/blocks';
import type { FormData } from '../../registry/types/schema';

export interface ResolvedExtensions {
  variation: BlockVariation | undefined;
  extensions: Record<string, BlockExtension>;
  /** The chosen item of each extension. */
  [name: string]: unknown;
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

/** The item that the field `name` of the data chooses, else the default one. */
export function resolveExtension<Item extends { id: string; isDefault?: boolean }>(
  name: string,
  items: readonly Item[] | undefined,
  data: FormData,
): Item | undefined {
  return items?.find(({ id }) => id === data[name]) ?? items?.find(({ isDefault }) => isDefault);
}

export function resolveExtensions(
  block: BlockConfig | undefined,
  data: FormData,
): ResolvedExtensions {
  const extensions = block?.extensions ?? {};
  const resolved: ResolvedExtensions = { extensions, variation: activeVariation(block, data) };
  for (const [name, { items }] of Object.entries(extensions)) {
    resolved[name] = resolveExtension(name, items, data);
  }
  return resolved;
}

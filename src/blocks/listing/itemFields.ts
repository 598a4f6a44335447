import type { BlockVariation } from '../../registry/types/blocks';
import type { ItemSummary } from '../../registry/types/content';

/**
 * The metadata that a variation's template says it reads. The list is on the component, so that
 * it does not outlive an add-on's replacing the template.
 */
export function itemFieldsOf(variation: BlockVariation | undefined): string[] | undefined {
  if (variation?.fullobjects) return undefined;
  return (variation?.template as { itemFields?: string[] } | undefined)?.itemFields;
}

/** What to add to a query so that its results have all that the variation needs. */
export function requestOptionsFor(variation: BlockVariation | undefined): Record<string, unknown> {
  if (variation?.fullobjects) return { fullobjects: 1 };
  return { metadata_fields: itemFieldsOf(variation) ?? '_all' };
}

/** Leaves out what the template does not read, since results are sent along with the page. */
export function keepFields(item: ItemSummary, fields: string[] | undefined): ItemSummary {
  if (!fields) return item;
  const kept = ['@id', '@type', ...fields].filter((name) => (item[name] ?? '') !== '');
  return { '@id': '', ...Object.fromEntries(kept.map((name) => [name, item[name]])) };
}

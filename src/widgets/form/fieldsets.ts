import type { Fieldset, Schema } from '../../registry/types/schema';

export type FieldErrors = Record<string, string[]>;

/** The fieldsets that have something to show, without their hidden and undefined fields. */
export function visibleFieldsets(schema: Schema): Fieldset[] {
  // Volto add-ons call an extension's enhancer themselves, so it can run twice and repeat its fields.
  const placed = new Set<string>();
  function isVisible(name: string): boolean {
    const field = placed.has(name) ? undefined : schema.properties[name];
    placed.add(name);
    // A region is edited on the canvas.
    return Boolean(field) && field?.mode !== 'hidden' && field?.widget !== 'blocks_layout';
  }
  return (schema.fieldsets ?? [])
    .map((fieldset, index) => ({
      ...fieldset,
      id: fieldset.id ?? (index === 0 ? 'default' : `fieldset-${index}`),
      fields: fieldset.fields.filter(isVisible),
    }))
    .filter(({ fields }) => fields.length > 0);
}

import type { Fieldset, Schema } from '../../registry/types/schema';

export type FieldErrors = Record<string, string[]>;

/** The fieldsets that have something to show, without their hidden and undefined fields. */
export function visibleFieldsets(schema: Schema): Fieldset[] {
  const isVisible = (name: string): boolean =>
    Boolean(schema.properties[name]) && schema.properties[name]?.mode !== 'hidden';
  return (schema.fieldsets ?? [])
    .map((fieldset, index) => ({
      ...fieldset,
      id: fieldset.id ?? (index === 0 ? 'default' : `fieldset-${index}`),
      fields: fieldset.fields.filter(isVisible),
    }))
    .filter(({ fields }) => fields.length > 0);
}

import type { IntlShape } from 'react-intl';
import { copySchema } from '../../document/blockSchema';
import { newId } from '../../document/newId';
import type { FormData, Schema, WidgetProps } from '../../registry/types/schema';
import { typedItemSchema } from './typedItems';

export type Item = FormData & { '@id': string };

export interface ObjectListWidgetProps extends WidgetProps {
  schemaExtender?: (schema: Schema, item: FormData, intl: IntlShape) => Schema;
  /** What a new item starts with, beside its schema's defaults. */
  defaultData?: FormData;
  maxItems?: number;
}

/** Gives an id to items that lack one or repeat one. `spare` keeps those the same between calls. */
export function withIds(entries: FormData[], spare: string[]): Item[] {
  const seen = new Set<unknown>();
  return entries.map((entry, index) => {
    let id = entry['@id'];
    if (!id || seen.has(id)) id = spare[index] ??= newId();
    if (seen.has(id)) id = spare[index] = newId();
    seen.add(id);
    return (id === entry['@id'] ? entry : { ...entry, '@id': id }) as Item;
  });
}

export function itemSchema(field: ObjectListWidgetProps, item: FormData, intl: IntlShape): Schema {
  const { schema = typedItemSchema(field, item, intl), schemaExtender } = field;
  const base = typeof schema === 'function' ? schema({ ...field, intl, data: item }) : schema;
  // Extenders change the schema that they get, which would show in the other items.
  return schemaExtender?.(copySchema(base), item, intl) ?? base;
}

export function itemTitle(schema: Schema, item: FormData): string | undefined {
  const first = schema.fieldsets[0]?.fields.find((name) => name !== '@type') ?? '';
  return [item.title, item.label, item[first]].find(
    (text): text is string => typeof text === 'string' && text.trim() !== '',
  );
}

import {
  getBlocks,
  getBlocksFieldname,
  getBlocksLayoutFieldname,
} from '../../document/blockFields';
import type { BlockHolder } from '../../registry/types/content';
import type { Schema } from '../../registry/types/schema';

// Each of these blocks edits the page field that has its name.
const FIELD_BLOCKS = ['title', 'description'];

export function blockForField(page: BlockHolder, field: string): string | undefined {
  if (!FIELD_BLOCKS.includes(field)) return undefined;
  return getBlocks(page).find(([, data]) => data['@type'] === field && !data.readOnly)?.[0];
}

export function blockFieldNames(holder: BlockHolder): string[] {
  return [getBlocksFieldname(holder), getBlocksLayoutFieldname(holder)].filter(
    (name) => name !== null,
  );
}

const known = new WeakMap<BlockHolder, string[]>();

export function fieldsOnCanvas(page: BlockHolder): string[] {
  const names = known.get(page) ?? [
    ...blockFieldNames(page),
    ...FIELD_BLOCKS.filter((field) => blockForField(page, field)),
  ];
  known.set(page, names);
  return names;
}

export function withoutFields(schema: Schema, names: string[]): Schema {
  const keeps = (name: string): boolean => !names.includes(name);
  return {
    ...schema,
    properties: Object.fromEntries(
      Object.entries(schema.properties).filter(([name]) => keeps(name)),
    ),
    fieldsets: schema.fieldsets.map((fieldset) => ({
      ...fieldset,
      fields: fieldset.fields.filter(keeps),
    })),
  };
}

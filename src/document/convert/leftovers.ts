import type { BlockData } from '../../registry/types/content';
import type { FieldSchema } from '../../registry/types/schema';
import { getBlocksFieldname, getBlocksLayoutFieldname, hasBlocksData } from '../blockFields';
import { isRecord } from '../guards';
import { isSameValue } from '../operations/isSameValue';
import { shapeOfField } from './blockTypes';
import type { BlockType } from './blockTypes';
import { reshape } from './shapes';

// These act on a block of any type, and mean something only to the type that set them.
const OF_ONE_TYPE = [
  ...['@version', '_customFields', 'variation', 'template', 'styles', 'searchableText'],
  ...['plaintext', 'override_toc', 'image_field', 'image_scales', 'columns', 'hrefList', 'slides'],
];

export function childFields(data: BlockData): string[] {
  const inData = isRecord(data.data) && hasBlocksData(data.data) ? 'data' : null;
  const names = [getBlocksFieldname(data), getBlocksLayoutFieldname(data), inData];
  return names.filter((name) => name !== null);
}

/** Every field that a block of the type would act on. */
export function fieldsUsedBy(block: BlockType, data: BlockData): string[] {
  const extensions = Object.keys(block.config?.extensions ?? {});
  const named = [...block.contentFields, ...Object.keys(block.fields), ...extensions];
  return [...OF_ONE_TYPE, ...childFields(data), ...named];
}

function fits(value: unknown, field: FieldSchema | undefined, theirs?: FieldSchema): boolean {
  if (!field) return false;
  if (field.choices) return field.choices.some(([choice]) => choice === value);
  if (Array.isArray(field.actions)) return field.actions.includes(value);
  if (field.type === 'boolean') return typeof value === 'boolean';
  if (field.type === 'number' || field.type === 'integer') return typeof value === 'number';
  const shape = shapeOfField(field);
  if (shape) return isSameValue(reshape({ value }, shape), value);
  return typeof value !== 'object' && field.widget === theirs?.widget;
}

function stylesOf({ fields }: BlockType): Record<string, FieldSchema> {
  const schema = fields.styles?.schema;
  return typeof schema === 'object' ? schema.properties : {};
}

/** A setting that the new type also has is kept if its value is one that the type could have set. */
export function sharedSetting(
  name: string,
  value: unknown,
  source: BlockType,
  target: BlockType,
): unknown {
  const { variations, extensions } = target.config ?? {};
  const choices = name === 'variation' ? variations : extensions?.[name]?.items;
  if (choices) return choices.some(({ id }) => id === value) ? value : undefined;
  if (name === 'styles' && isRecord(value)) {
    const kept = Object.entries(value).filter(([key, style]) =>
      fits(style, stylesOf(target)[key], stylesOf(source)[key]),
    );
    return kept.length > 0 ? Object.fromEntries(kept) : undefined;
  }
  const isSetting = !target.contentFields.includes(name) && !OF_ONE_TYPE.includes(name);
  return isSetting && fits(value, target.fields[name], source.fields[name]) ? value : undefined;
}

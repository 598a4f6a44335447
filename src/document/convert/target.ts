import type { BlockData, ItemSummary } from '../../registry/types/content';
import { isSameValue } from '../operations/isSameValue';
import { destinationOf } from './blockTypes';
import type { BlockType } from './blockTypes';
import type { Move } from './carry';
import { writePath } from './fieldPaths';
import { isBlank, itemsOf } from './shapes';

function linkField(block: BlockType): string {
  const declared = block.config?.fieldMappings?.['@default']?.['@id'];
  if (declared) return destinationOf(declared).field;
  return Object.keys(block.fields).find((name) => block.shapeOf(name) === 'link') ?? 'href';
}

function followed(block: BlockType): Array<[key: string, field: string]> {
  return Object.entries(block.config?.fieldMappings?.['@target'] ?? {})
    .map(([key, destination]): [string, string] => [key, destinationOf(destination).field])
    .filter(([, field]) => field !== linkField(block));
}

export function customFields({ _customFields }: BlockData): string[] {
  return Array.isArray(_customFields) ? _customFields : [];
}

function withCustom(data: BlockData, names: string[]): BlockData {
  const added = names.filter((name) => !customFields(data).includes(name));
  return added.length > 0 ? { ...data, _customFields: [...customFields(data), ...added] } : data;
}

function valueIn(item: ItemSummary, key: string): unknown {
  const { '@id': id, title, image_field, image_scales } = item;
  if (key === 'image')
    return image_field || image_scales
      ? [{ '@id': id, title, image_field, image_scales }]
      : undefined;
  // The catalog has some of its columns under a capital.
  return item[key] ?? item[key.charAt(0).toUpperCase() + key.slice(1)];
}

/** Fills the `@target` fields that nobody has edited from the link's snapshot of its item. */
export function fillFromTarget(data: BlockData, block: BlockType): BlockData {
  const [item] = itemsOf(data[linkField(block)]);
  // An external link has only an address and a title made from it.
  if (!item || Object.keys(item).every((key) => key === '@id' || key === 'title')) return data;
  let result = data;
  for (const [key, field] of followed(block)) {
    if (customFields(data).includes(field)) continue;
    const value = valueIn(item, key);
    if (!isBlank(value)) result = writePath(result, field, { value }, block, () => field);
    else if (!isBlank(result[field])) result = { ...result, [field]: undefined };
  }
  return isSameValue(result, data) ? data : result;
}

/** After an edit: a new link refills the fields, and a field that was edited becomes the block's own. */
export function followTarget(before: BlockData, after: BlockData, block: BlockType): BlockData {
  const changed = (field: string): boolean => !isSameValue(before[field], after[field]);
  if (changed(linkField(block))) return fillFromTarget(after, block);
  const fields = followed(block).map(([, field]) => field);
  return withCustom(after, fields.filter(changed));
}

/** After a conversion: what was carried over stays, unless the target says the same. */
export function adoptTarget(data: BlockData, moves: Move[], block: BlockType): BlockData {
  if (followed(block).length === 0) return data;
  const refilled = fillFromTarget(data, block);
  const own = followed(block)
    .map(([, field]) => field)
    .filter((field) => moves.some(({ to }) => to === field))
    .filter((field) => !isSameValue(refilled[field], data[field]));
  return fillFromTarget(withCustom(data, own), block);
}

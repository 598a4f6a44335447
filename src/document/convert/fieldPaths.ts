import type { BlockData } from '../../registry/types/content';
import { blocksOf, layoutOf } from '../blockFields';
import { isRecord } from '../guards';
import { toPlaintext } from '../plaintext';
import type { BlockType } from './blockTypes';
import { isBlank, isSlate, itemsOf, reshape } from './shapes';
import type { Carried } from './shapes';

type Child = [id: string, data: BlockData];

interface RegionPath {
  region: string;
  type: string;
  field: string;
}

/** `items/slate/value` reaches into the children of a region. Any other path is a field's name. */
export function regionPath(path: string): RegionPath | undefined {
  const [region, type, field, ...more] = path.split('/');
  return region && type && field && more.length === 0 ? { region, type, field } : undefined;
}

export const isListRegion = (region: string, block: BlockType): boolean =>
  block.fields[region]?.widget === 'object_list';

function childrenIn(data: BlockData, region: string, block: BlockType): Child[] {
  if (isListRegion(region, block)) {
    const items = [data[region]].flat().filter(isRecord) as BlockData[];
    return items.map((item) => [String(item['@id']), item]);
  }
  return [layoutOf(data)[region]].flat().flatMap((id): Child[] => {
    const child = blocksOf(data)[String(id)];
    return isRecord(child) ? [[String(id), child]] : [];
  });
}

const isReached = ([, child]: Child, { type, field }: RegionPath): boolean =>
  (type === '*' || child['@type'] === type) && field in child;

export function readPath(data: BlockData, path: string, block: BlockType): Carried {
  const within = regionPath(path);
  if (!within) {
    const { url, image_field, image_scales } = data;
    // A picture's scales are stored beside its address, and travel with it.
    if (path === 'url' && url && typeof url === 'string' && image_scales)
      return { value: [{ '@id': url, image_field, image_scales }] };
    return { value: data[path], shape: block.shapeOf(path) };
  }
  const values = childrenIn(data, within.region, block)
    .filter((child) => isReached(child, within))
    .map(([, child]) => child[within.field])
    .filter((value) => !isBlank(value));
  const isText = values.some(isSlate);
  if (isText) return { value: values.flatMap((value) => reshape({ value }, 'slate')) };
  return { value: values.length > 1 ? values.flat() : values[0] };
}

/** Sets a field, and those that are derived from it. `source` is the value before it was reshaped. */
function withField(data: BlockData, field: string, value: unknown, source: unknown): BlockData {
  if (field === 'value' && isSlate(value)) return { ...data, value, plaintext: toPlaintext(value) };
  if (field !== 'url') return { ...data, [field]: value };
  const { image_field: _field, image_scales: _scales, ...rest } = data;
  const { '@id': id, image_field, image_scales } = itemsOf(source)[0] ?? {};
  const scales = image_scales && { image_scales, ...(image_field && { image_field }) };
  return { ...rest, url: value === source && scales ? id : value, ...scales };
}

/** In a region, one child takes the place of those that the path reaches. The others stay. */
export function writePath(
  data: BlockData,
  path: string,
  carried: Carried,
  block: BlockType,
  newId: () => string,
): BlockData {
  const within = regionPath(path);
  const isText = within?.field === 'value' && ['slate', '*'].includes(within.type);
  const value = reshape(carried, block.shapeOf(path) ?? (isText ? 'slate' : undefined));
  if (isBlank(value)) return data;
  if (!within) return withField(data, path, value, carried.value);

  const { region, field } = within;
  const allowed = (block.fields[region]?.allowedBlocks ?? block.config?.allowedBlocks) as
    string[] | undefined;
  const anyType = allowed && !allowed.includes('slate') ? allowed[0] : 'slate';
  const type = within.type === '*' ? String(anyType) : within.type;
  const id = newId();
  const made: Child = [id, withField({ '@type': type }, field, value, carried.value)];
  const before = childrenIn(data, region, block);
  const replaced = before.filter((child) => isReached(child, within));
  const children = before.filter((child) => !replaced.includes(child));
  children.splice(replaced[0] ? before.indexOf(replaced[0]) : children.length, 0, made);
  if (isListRegion(region, block))
    return { ...data, [region]: children.map(([key, child]) => ({ '@id': key, ...child })) };
  const blocks = { ...blocksOf(data), [id]: made[1] };
  for (const [key] of replaced) delete blocks[key];
  const blocks_layout = { ...layoutOf(data), [region]: children.map(([key]) => key) };
  return { ...data, blocks, blocks_layout };
}

import type { BlockData } from '../../registry/types/content';
import { blocksOf } from '../blockFields';
import { migrateBlock, newBlockData } from '../migrate';
import { isSameValue } from '../operations/isSameValue';
import { describeType, holdsBlocks } from './blockTypes';
import type { BlockType, ConversionContext } from './blockTypes';
import { carry, filled } from './carry';
import type { Move } from './carry';
import { earlierForms, pickFields } from './earlierForms';
import type { Fields } from './earlierForms';
import { readPath, regionPath, writePath } from './fieldPaths';
import { childFields, fieldsUsedBy, sharedSetting } from './leftovers';
import { routesFrom } from './routes';
import { adoptTarget } from './target';

export interface ConversionOptions extends ConversionContext {
  /** Completes a block that has its new type for the first time, as `initialValue` does. */
  complete?: (data: BlockData) => BlockData;
}

function carryTo(type: string, data: BlockData, context: ConversionContext): Move[] {
  return carry(data, routesFrom(data['@type'], context.blocksConfig).get(type) ?? [], context);
}

/**
 * The moves that bring an edit. The others bring only what one of the types `visited` made of the
 * earlier value, and would replace it with a poorer copy.
 */
function editedMoves(
  moves: Move[],
  earlier: BlockData,
  visited: string[],
  context: ConversionContext,
): Move[] {
  const target = describeType(earlier, context);
  const copies = visited.map((type) => {
    const other = describeType({ '@type': type }, context);
    const there = filled(carryTo(type, earlier, context), other);
    return filled(carryTo(target.id, there, context), target);
  });
  const now = filled(moves, target);
  return moves.filter(({ to }) => {
    const read = (data: BlockData): unknown => readPath(data, to, target).value;
    return !copies.some((copy) => isSameValue(read(copy), read(now)));
  });
}

/** What the block keeps in place, with the new type's own earlier values if it has had that type. */
function startFrom(
  data: BlockData,
  [source, target]: [BlockType, BlockType],
  moves: Move[],
  earlier: BlockData | undefined,
): BlockData {
  const used = fieldsUsedBy(target, data);
  const start: BlockData = newBlockData(target.id, target.config);
  for (const [name, value] of Object.entries(data)) {
    if (name === '@type' || name === '_converted' || moves.some(({ from }) => from === name))
      continue;
    const shared = used.includes(name) && !earlier;
    const kept = shared ? sharedSetting(name, value, source, target) : value;
    if (kept !== undefined && (shared || !used.includes(name))) start[name] = kept;
  }
  return { ...start, ...earlier };
}

function convertOnce(data: BlockData, type: string, options: ConversionOptions): BlockData {
  const { [type]: form, ...forms } = earlierForms(data);
  const block = options.blocksConfig[type];
  const earlier = form && migrateBlock({ ...form, '@type': type }, block);
  const source = describeType(data, options);
  const target = describeType(earlier ?? { '@type': type }, options);
  const moves = carryTo(type, data, options);

  let result = startFrom(data, [source, target], moves, earlier);
  const mapsChildren = moves.some(({ from = '', to }) => regionPath(from) ?? regionPath(to));
  const children = holdsBlocks(target) && !mapsChildren ? childFields(data) : [];
  Object.assign(
    result,
    pickFields(data, (name) => children.includes(name)),
  );
  const visited = [source.id, ...Object.keys(forms)];
  const applied = earlier ? editedMoves(moves, earlier, visited, options) : moves;
  for (const { to, carried } of applied)
    result = writePath(result, to, carried, target, options.newId);
  result = adoptTarget(result, applied, target);
  if (!earlier) result = options.complete?.(result) ?? result;

  const own = fieldsUsedBy(source, data);
  const aside: Fields = pickFields(data, (name) => {
    if (name === '@type' || name === '_converted') return false;
    const stays = isSameValue(result[name], data[name]);
    // Children that move along are not copied, or a deleted one would live on here.
    return !stays || (own.includes(name) && !childFields(data).includes(name));
  });
  return { ...result, _converted: { ...forms, [source.id]: aside } };
}

/**
 * The block as another type. Unmapped fields stay in place, but for those that the new type would
 * misread. `_converted` remembers each earlier type's fields, so converting back restores them.
 */
export function convertBlock(
  stored: BlockData,
  type: string,
  options: ConversionOptions,
): BlockData {
  const from = stored['@type'];
  if (type === from) return stored;
  const migrated = migrateBlock(stored, options.blocksConfig[from]);
  const data = options.blocksConfig[from]?.beforeConversion?.(migrated) ?? migrated;
  const converted = convertOnce(data, type, options);
  if (!Object.hasOwn(earlierForms(data), type)) return converted;

  // If nothing was edited since the conversion that this one reverses, no trace of either is left.
  const { [from]: form = {}, ...forms } = earlierForms(converted);
  const theirs = (name: string): boolean =>
    name === '_converted' || (name in form && !(name in (earlierForms(data)[type] ?? {})));
  const keeps = (name: string): boolean => !theirs(name) || childFields(converted).includes(name);
  const plain = pickFields(converted, keeps) as BlockData;
  if (Object.keys(forms).length > 0) plain._converted = forms;
  const ids = Object.keys(blocksOf(data));
  const again = convertOnce(plain, from, { ...options, newId: () => ids.shift() ?? '' });
  return isSameValue(again, data) ? plain : converted;
}

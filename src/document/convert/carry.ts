import type { BlockData } from '../../registry/types/content';
import { describeType, destinationOf } from './blockTypes';
import type { BlockType, ConversionContext } from './blockTypes';
import { readPath, writePath } from './fieldPaths';
import { isBlank, itemsOf } from './shapes';
import type { Carried } from './shapes';

/** One value on its way from a field of one type to a field of another. */
export interface Move {
  from?: string;
  to: string;
  carried: Carried;
}

function readAsItem(data: BlockData, key: string, source: BlockType): Omit<Move, 'to'> {
  const own = source.config?.fieldMappings?.['@default']?.[key];
  const from = own && destinationOf(own).field;
  const carried = from ? readPath(data, from, source) : { value: undefined };
  if (key !== 'image' || !isBlank(carried.value)) return { from, carried };
  // A block without a picture of its own shows that of the item it links to.
  const links = itemsOf(readAsItem(data, '@id', source).carried.value);
  return { carried: { value: links.filter((item) => item.image_scales) } };
}

function movesBetween(data: BlockData, source: BlockType, target: BlockType): Move[] {
  const mappings = target.config?.fieldMappings ?? {};
  const named = Object.hasOwn(mappings, source.id) ? mappings[source.id] : undefined;
  return Object.entries(named ?? mappings['@default'] ?? {}).map(([key, destination]) => ({
    ...(named
      ? { from: key, carried: readPath(data, key, source) }
      : readAsItem(data, key, source)),
    to: destinationOf(destination).field,
  }));
}

/** A block of the type that has these values and nothing else. */
export function filled(moves: Move[], target: BlockType): BlockData {
  return moves.reduce<BlockData>(
    (data, { to, carried }) => writePath(data, to, carried, target, () => to),
    { '@type': target.id },
  );
}

/** What arrives at the last type of a route. `from` names the field of `data` that it came from. */
export function carry(data: BlockData, route: string[], context: ConversionContext): Move[] {
  let moves: Move[] | undefined;
  let source = describeType(data, context);
  for (const type of route) {
    const earlier: Move[] | undefined = moves;
    const target = describeType({ '@type': type }, context);
    moves = movesBetween(earlier ? filled(earlier, source) : data, source, target)
      .filter(({ carried }) => !isBlank(carried.value))
      .map((move) =>
        earlier ? { ...move, from: earlier.find(({ to }) => to === move.from)?.from } : move,
      );
    source = target;
  }
  return moves ?? [];
}

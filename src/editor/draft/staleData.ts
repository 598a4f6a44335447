import { hasBlocksData } from '../../document/blockFields';
import { isRecord } from '../../document/guards';
import { mergeOrder } from '../../document/merge/mergeOrder';
import type { Versions } from '../../document/merge/types';
import { isSameValue } from '../../document/operations/isSameValue';
import type { BlockData } from '../../registry/types/content';

// Spreading an object copies its symbols, and JSON leaves them out.
const ORIGIN = Symbol('origin');

type Marked = BlockData & { [ORIGIN]?: () => [id: string, stored: BlockData] };

/** Marks a container's data with the version it came from, which copies of it then carry. */
export function withOrigin(data: BlockData, id: string, stored: BlockData): BlockData {
  const isContainer = hasBlocksData(data) || (isRecord(data.data) && hasBlocksData(data.data));
  return isContainer ? ({ ...data, [ORIGIN]: () => [id, stored] } as Marked) : data;
}

function mergeIds(lists: Versions<string[]>): string[] {
  const { base, mine, theirs } = lists;
  const stays = (id: string): boolean =>
    !base.includes(id) || (mine.includes(id) && theirs.includes(id));
  return mergeOrder([...new Set([...mine, ...theirs])].filter(stays), lists, () => 'mine');
}

function merge(versions: Versions<unknown>, isLayout = false): unknown {
  const { base, mine, theirs } = versions;
  if (isSameValue(base, mine)) return theirs;
  if (isSameValue(base, theirs)) return mine;
  if (isLayout && [base, mine, theirs].every(Array.isArray))
    return mergeIds(versions as Versions<string[]>);
  if (!isRecord(base) || !isRecord(mine) || !isRecord(theirs)) return mine;
  const entries = Object.keys({ ...theirs, ...mine }).map((key) => {
    const values = { base: base[key], mine: mine[key], theirs: theirs[key] };
    return [key, merge(values, isLayout || key.endsWith('blocks_layout'))];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * What a component means by `{ ...data, title }`. If its `data` is out of date, only what it
 * changed is applied, so that it does not take back what has been done to its children since.
 */
export function withLaterEdits(id: string, given: BlockData, current?: BlockData): BlockData {
  if (!isRecord(given) || !(ORIGIN in given)) return given;
  const { [ORIGIN]: origin, ...mine } = given as Marked;
  const [source, base] = origin?.() ?? [];
  if (source !== id || !current || base === current) return mine;
  return merge({ base, mine, theirs: current }) as BlockData;
}

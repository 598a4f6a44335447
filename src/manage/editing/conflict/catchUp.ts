import { getBlocks } from '../../../document/blockFields';
import { mergePages } from '../../../document/merge/mergePages';
import { blockFieldNames } from '../../../editor/sidebar/pageSchema';
import type { BlockHolder } from '../../../registry/types/content';
import type { Baseline } from '../EditedItem';

export function pick(page: BlockHolder, names: string[]): BlockHolder {
  return Object.fromEntries(Object.entries(page).filter(([name]) => names.includes(name)));
}

/**
 * `opened`, with whatever has changed in these fields between `stored` and `fresh`. The backend
 * rewrites what it is sent, so only two of its own replies show what somebody else has changed.
 */
export function catchUp(
  { stored, opened }: Baseline,
  fresh: BlockHolder,
  fields: string[],
): BlockHolder {
  const versions = { base: pick(stored, fields), mine: opened, theirs: pick(fresh, fields) };
  const merged = mergePages(versions, () => 'theirs');
  // The first blocks of an empty page give way to real ones.
  const wasFilled = getBlocks(stored).length === 0 && getBlocks(versions.theirs).length > 0;
  return wasFilled ? { ...merged, ...pick(fresh, blockFieldNames(fresh)) } : merged;
}

import type { BlockData, BlockHolder } from '../../registry/types/content';
import { blocksOf } from '../blockFields';
import { holderAt, holderPathOf, listOf, updateHolder } from './holders';
import type { Place } from './holders';
import { removeBlock } from './removeBlock';

export type BlockEntry = [id: string, data: BlockData];

function indexOf(items: string[], place: Place): number {
  if ('before' in place) return items.indexOf(place.before);
  return 'after' in place ? items.indexOf(place.after) + 1 : items.length;
}

/** Gives the same page if the place does not exist or an id is taken there. */
export function insertAll<Page extends BlockHolder>(
  page: Page,
  entries: BlockEntry[],
  place: Place,
): Page {
  const path = holderPathOf(page, place);
  if (!path || entries.length === 0) return page;
  const added = Object.fromEntries(entries);
  const present = blocksOf(holderAt(page, path));
  if (entries.some(([id]) => Object.hasOwn(present, id))) return page;
  const inserted = updateHolder(
    page,
    path,
    ({ blocks, items }) => {
      const others = items.filter((item) => !Object.hasOwn(added, item));
      return {
        blocks: { ...blocks, ...added },
        items: others.toSpliced(indexOf(others, place), 0, ...entries.map(([id]) => id)),
      };
    },
    listOf(page, place).region,
  );
  return 'after' in place && place.fills ? removeBlock(inserted, place.after) : inserted;
}

export function insertBlock<Page extends BlockHolder>(
  page: Page,
  id: string,
  data: BlockData,
  place: Place,
): Page {
  return insertAll(page, [[id, data]], place);
}

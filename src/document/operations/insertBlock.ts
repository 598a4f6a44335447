import type { BlockData, BlockHolder } from '../../registry/types/content';
import { blocksOf } from '../blockFields';
import { holderAt, holderPathOf, updateHolder } from './holders';
import type { Place } from './holders';

function indexOf(items: string[], place: Place): number {
  if ('before' in place) return items.indexOf(place.before);
  return 'after' in place ? items.indexOf(place.after) + 1 : items.length;
}

/** Gives the same page if the place does not exist or the id is taken there. */
export function insertBlock<Page extends BlockHolder>(
  page: Page,
  id: string,
  data: BlockData,
  place: Place,
): Page {
  const path = holderPathOf(page, place);
  if (!path || Object.hasOwn(blocksOf(holderAt(page, path)), id)) return page;
  return updateHolder(page, path, ({ blocks, items }) => {
    const others = items.filter((item) => item !== id);
    return {
      blocks: { ...blocks, [id]: data },
      items: others.toSpliced(indexOf(others, place), 0, id),
    };
  });
}

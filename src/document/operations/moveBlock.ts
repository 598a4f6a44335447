import type { BlockHolder } from '../../registry/types/content';
import { locateBlock } from './outline';
import type { Place } from './holders';
import { insertBlock } from './insertBlock';
import { removeBlock } from './removeBlock';

/** Moves within or between containers. A place inside the block itself gives the same page. */
export function moveBlock<Page extends BlockHolder>(page: Page, id: string, place: Place): Page {
  const visit = locateBlock(page, id);
  const without = removeBlock(page, id);
  if (!visit || without === page) return page;
  const moved = insertBlock(without, id, visit.data, place);
  return moved === without ? page : moved;
}

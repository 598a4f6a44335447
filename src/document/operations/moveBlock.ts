import type { BlockHolder } from '../../registry/types/content';
import type { Place } from './holders';
import { insertAll } from './insertBlock';
import type { BlockEntry } from './insertBlock';
import { isSameValue } from './isSameValue';
import { locateBlock } from './outline';
import { removeAll } from './removeBlock';
import { outermost } from './ranges';

/** Moves within or between containers. A place at or in one of the blocks gives the same page. */
export function moveAll<Page extends BlockHolder>(page: Page, ids: string[], place: Place): Page {
  const moving = outermost(page, ids);
  const entries = moving.flatMap((id): BlockEntry[] => {
    const visit = locateBlock(page, id);
    return visit?.path.at(-1) === id ? [[id, visit.data]] : [];
  });
  const without = removeAll(page, moving);
  const moved = insertAll(without, entries, place);
  return moved === without || isSameValue(moved, page) ? page : moved;
}

export function moveBlock<Page extends BlockHolder>(page: Page, id: string, place: Place): Page {
  return moveAll(page, [id], place);
}

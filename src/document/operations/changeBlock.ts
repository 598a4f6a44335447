import type { BlockData, BlockHolder } from '../../registry/types/content';
import { replaceAt } from '../walk';
import { locateBlock } from './holders';
import { isSameValue } from './isSameValue';

/** Replaces a block's whole data. Gives the same page if the block is gone or nothing differs. */
export function changeBlock<Page extends BlockHolder>(
  page: Page,
  id: string,
  data: BlockData,
): Page {
  const visit = locateBlock(page, id);
  return visit && !isSameValue(visit.data, data) ? replaceAt(page, visit.path, data) : page;
}

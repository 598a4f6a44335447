import type { BlockData, BlockHolder } from '../../registry/types/content';
import { replaceAt, walkBlocks } from '../walk';
import { isSameValue } from './isSameValue';
import { locateBlock, shareOutline } from './outline';

function isChildless(block: BlockData): boolean {
  return walkBlocks({ blocks: { block }, blocks_layout: { items: ['block'] } }).length === 1;
}

/** Replaces a block's whole data. Gives the same page if the block is gone or nothing differs. */
export function changeBlock<Page extends BlockHolder>(
  page: Page,
  id: string,
  data: BlockData,
): Page {
  const visit = locateBlock(page, id);
  if (!visit || isSameValue(visit.data, data)) return page;
  const changed = replaceAt(page, visit.path, data);
  const isSameKind = ['@type', 'readOnly'].every((key) => visit.data[key] === data[key]);
  if (isSameKind && isChildless(visit.data) && isChildless(data)) shareOutline(page, changed);
  return changed;
}

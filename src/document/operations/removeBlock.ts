import type { BlockHolder } from '../../registry/types/content';
import { holderPathAround, updateHolder } from './holders';

export function removeBlock<Page extends BlockHolder>(page: Page, id: string): Page {
  const path = holderPathAround(page, id);
  if (!path) return page;
  return updateHolder(page, path, ({ blocks: { [id]: _removed, ...blocks }, items }) => ({
    blocks,
    items: items.filter((item) => item !== id),
  }));
}

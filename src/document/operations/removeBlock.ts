import type { BlockHolder } from '../../registry/types/content';
import { holderPathAround, listOf, updateHolder } from './holders';
import { siblingsOf } from './outline';

/** Rewrites each region once, however many of its blocks go. */
export function removeAll<Page extends BlockHolder>(page: Page, ids: string[]): Page {
  const waiting = new Set(ids);
  let rest = page;
  for (const id of waiting) {
    const path = holderPathAround(rest, id);
    if (!path) continue;
    const going = new Set(siblingsOf(rest, id).filter((sibling) => waiting.delete(sibling)));
    rest = updateHolder(
      rest,
      path,
      ({ blocks, items }) => ({
        blocks: Object.fromEntries(Object.entries(blocks).filter(([key]) => !going.has(key))),
        items: items.filter((item) => !going.has(item)),
      }),
      listOf(rest, { after: id }).region,
    );
  }
  return rest;
}

export function removeBlock<Page extends BlockHolder>(page: Page, id: string): Page {
  return removeAll(page, [id]);
}

import type { BlockHolder } from '../../registry/types/content';
import { getBlocks, layoutOf } from '../blockFields';
import { holderAt, holderPathAround } from './holders';

const shown = new WeakMap<BlockHolder, string[]>();
const lastShown = new WeakMap<string[], string[]>();

/** The ids that a holder shows. The list keeps its identity while only blocks' data changes. */
export function shownIds(holder: BlockHolder): string[] {
  let ids = shown.get(holder);
  if (!ids) {
    const { items } = layoutOf(holder);
    const last = lastShown.get(items);
    ids = getBlocks(holder).map(([id]) => id);
    if (last?.length === ids.length && ids.every((id, at) => id === last[at])) ids = last;
    shown.set(holder, ids);
    lastShown.set(items, ids);
  }
  return ids;
}

/** A block and the others in its container, in order. */
export function siblingsOf(page: BlockHolder, id: string): string[] {
  const path = holderPathAround(page, id);
  return path ? shownIds(holderAt(page, path)) : [];
}

export type Step = -1 | 1;

export function neighbourOf(page: BlockHolder, id: string, step: Step): string | undefined {
  const ids = siblingsOf(page, id);
  return ids[ids.indexOf(id) + step];
}

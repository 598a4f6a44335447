import { blocksOf, getBlocks } from '../../../document/blockFields';
import { holderAt, holderPathInside } from '../../../document/operations/holders';
import { locateBlock, shownIds } from '../../../document/operations/outline';
import type { BlockHolder } from '../../../registry/types/content';

/**
 * The host or panel whose blocks `properties` stands for. There is none if the page keeps them
 * where the walker does not look, or has their ids elsewhere too. `last` is the previous answer.
 */
export function findHolder(
  page: BlockHolder,
  host: string,
  properties: BlockHolder,
  last?: string,
): string | undefined {
  const childrenOf = (id: string): string[] => shownIds(page, holderPathInside(page, id));
  const isOwn = (id: string): boolean =>
    childrenOf(id).every((child) => locateBlock(page, child)?.parent?.id === id);
  const holders = [host, ...(isOwn(host) ? childrenOf(host) : [])];
  const ids = getBlocks(properties).map(([id]) => id);
  const found =
    holders.find((id) => {
      const path = holderPathInside(page, id);
      return path && blocksOf(holderAt(page, path)) === blocksOf(properties);
    }) ??
    // A copy, which may lag behind the page.
    [...holders.filter((id) => id === last), ...holders].find((id) =>
      childrenOf(id).some((child) => ids.includes(child)),
    );
  return found !== undefined && isOwn(found) ? found : undefined;
}

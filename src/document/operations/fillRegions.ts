import type { BlockHolder } from '../../registry/types/content';
import { EMPTY, fillerType } from '../regions';
import type { RegionRules } from '../regions';
import { holderPathInside } from './holders';
import { insertBlock } from './insertBlock';
import type { BlockEntry } from './insertBlock';
import { idsInOrder, locateBlock, shownIds } from './outline';

export interface Filling {
  /** The regions that a container declares, or the page if the id is null. */
  regionsOf: (page: BlockHolder, id: string | null) => Map<string, RegionRules>;
  create: (type: string, page: BlockHolder, container: string | null) => BlockEntry;
}

const idsIn = (page: BlockHolder, id: string | null, region: string): string[] =>
  shownIds(page, holderPathInside(page, id), region);

/** Gives a first block to each region that an edit emptied, and to those of new containers. */
export function fillRegions<Page extends BlockHolder>(
  before: BlockHolder,
  after: Page,
  filling: Filling,
): Page {
  if (idsInOrder(before) === idsInOrder(after)) return after;
  const isNew = (id: string | null): boolean =>
    id !== null && locateBlock(before, id)?.data['@type'] !== locateBlock(after, id)?.data['@type'];
  let page = after;

  // `made` holds the types of the fillers around, since a container may be its own default.
  function fill(inside: string | null, made: string[]): void {
    if (inside !== null && !locateBlock(page, inside)) return;
    for (const [region, rules] of filling.regionsOf(page, inside)) {
      const wasEmpty = made.length === 0 && !isNew(inside) && !idsIn(before, inside, region)[0];
      if (wasEmpty || idsIn(page, inside, region).length > 0) continue;
      const wanted = fillerType(rules);
      const type = made.includes(wanted) ? EMPTY : wanted;
      const known = new Set(idsInOrder(page));
      page = insertBlock(page, ...filling.create(type, page, inside), { inside, region });
      for (const id of idsInOrder(page)) if (!known.has(id)) fill(id, [...made, type]);
    }
  }

  const parents = idsInOrder(before).map((id) => locateBlock(before, id)?.parent?.id ?? null);
  for (const id of new Set([...parents, ...idsInOrder(after).filter(isNew)])) fill(id, []);
  return page;
}

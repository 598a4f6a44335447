import type { BlockHolder } from '../../registry/types/content';
import { idsInOrder, locateBlock, siblingsOf } from './outline';

/** A block, then the containers around it from the inside out. */
export function lineageOf(page: BlockHolder, id: string): string[] {
  const ids = [];
  for (let visit = locateBlock(page, id); visit; visit = visit.parent) ids.push(visit.id);
  return ids;
}

/** In page order, less the blocks that are gone or lie inside another of them. */
export function outermost(page: BlockHolder, ids: string[]): string[] {
  if (ids.length < 2) return ids.filter((id) => locateBlock(page, id));
  const given = new Set(ids);
  const isNested = (id: string): boolean =>
    lineageOf(page, id).some((other) => other !== id && given.has(other));
  return idsInOrder(page).filter((id) => given.has(id) && !isNested(id));
}

/** From one block to another. A range that leaves a container takes in the whole of it. */
export function rangeBetween(page: BlockHolder, from: string, to: string): string[] {
  const others = lineageOf(page, to);
  for (const one of lineageOf(page, from)) {
    const siblings = siblingsOf(page, one);
    const other = others.find((id) => siblings.includes(id));
    if (other === undefined) continue;
    const ends = [siblings.indexOf(one), siblings.indexOf(other)];
    return siblings.slice(Math.min(...ends), Math.max(...ends) + 1);
  }
  return [];
}

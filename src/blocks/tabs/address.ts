import { getBlocks } from '../../document/blockFields';
import { findBlock, walkBlocks } from '../../document/walk';
import type { BlockHolder } from '../../registry/types/content';
import { TABS } from './stored';

// Each value is the id of a tab, or of a block at any depth in one.
const PARAMETER = 'tab';

/** The tab that the query string names, else one around a block that it names, else the first. */
export function openTab(tabs: BlockHolder, search: string): string | undefined {
  const named = new URLSearchParams(search).getAll(PARAMETER);
  const panels = getBlocks(tabs);
  const holdsNamed = (panel: BlockHolder): boolean =>
    named.length > 0 && walkBlocks(panel).some(({ id }) => named.includes(id));
  const open =
    panels.find(([id]) => named.includes(id)) ?? panels.find(([, one]) => holdsNamed(one));
  return (open ?? panels[0])?.[0];
}

/** The query string that shows `id`, a tab or a block in one. What concerns other blocks stays. */
export function searchFor(tabs: BlockHolder, id: string, search: string): string {
  const parameters = new URLSearchParams(search);
  const own = new Set(walkBlocks(tabs).map((visit) => visit.id));
  const others = parameters.getAll(PARAMETER).filter((value) => !own.has(value));
  parameters.delete(PARAMETER);
  for (const value of [...others, id]) parameters.append(PARAMETER, value);
  return `?${parameters}`;
}

/** Whether a block is in no closed tab, and is not one. */
export function isOnShow(page: BlockHolder, id: string, search: string): boolean {
  for (let visit = findBlock(page, id); visit?.parent; visit = visit.parent) {
    const { data } = visit.parent;
    if (data['@type'] === TABS && openTab(data, search) !== visit.id) return false;
  }
  return true;
}

import { locateBlock, siblingsOf } from '../../document/operations/outline';
import type { Step } from '../../document/operations/outline';
import { lineageOf } from '../../document/operations/ranges';
import type { RegionRules } from '../../document/regions';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockHolder } from '../../registry/types/content';

export interface ListRules extends RegionRules {
  blocksConfig?: BlocksConfig;
}

/** A list that a block's edit component draws and gives the rules for, as with Volto's BlocksForm. */
export interface HostedList {
  /** The block that draws it. The list is that block's own, or that of one of its panels. */
  host: string;
  rules: () => ListRules;
  isShown: () => boolean;
}

/**
 * The lists now on a canvas, by the id of their holder. They are kept apart from the draft, since
 * rules are asked of a page alone, and the editor never runs on the server.
 */
export const hostedLists = new Map<string, HostedList>();

/** The key under which a page that stands for such a list has its rules. JSON leaves it out. */
export const PAGE_RULES = Symbol('rules');

export function hostedRules(page: BlockHolder, holder: string | null): ListRules | undefined {
  if (holder !== null) return hostedLists.get(holder)?.rules();
  return (page as { [PAGE_RULES]?: () => ListRules })[PAGE_RULES]?.();
}

/** Whether this is a column, tab or the like, which its host draws and which has no frame. */
export function isPanel(page: BlockHolder, id: string): boolean {
  if (hostedLists.size === 0) return false;
  const parent = locateBlock(page, id)?.parent?.id;
  return [...hostedLists].some(([holder, { host }]) => host === parent && holder !== host);
}

/** The block itself or, for a panel, its host. */
export function framedBlock(page: BlockHolder, id: string): string {
  return (isPanel(page, id) && locateBlock(page, id)?.parent?.id) || id;
}

/** The block itself or, if a panel around it is not drawn at all, that panel's host. */
export function drawnBlock(page: BlockHolder, id: string): string {
  const closed = lineageOf(page, id).find((one) => isPanel(page, one) && !hostedLists.has(one));
  return framedBlock(page, closed ?? id);
}

/** The open panels of a host in that direction: all of them, or those that follow `from`. */
export function shownPanels(page: BlockHolder, host: string, step: Step, from?: string): string[] {
  const [one] = [...hostedLists].find(([id, list]) => list.host === host && id !== host) ?? [];
  const all = one ? siblingsOf(page, one) : [];
  const ordered = step > 0 ? all : all.toReversed();
  return ordered
    .slice(from === undefined ? 0 : ordered.indexOf(from) + 1)
    .filter((id) => hostedLists.get(id)?.isShown());
}

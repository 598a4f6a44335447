import { holderPathInside } from '../../document/operations/holders';
import type { Place } from '../../document/operations/holders';
import { insertBlock } from '../../document/operations/insertBlock';
import { removeBlock } from '../../document/operations/removeBlock';
import { locateBlock, neighbourOf, shownIds } from '../../document/operations/outline';
import type { Step } from '../../document/operations/outline';
import type { BlockVisit } from '../../document/walk';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import { deleteBlocks } from './blockCommands';
import type { Draft } from './Draft';
import { hostedLists, isPanel, shownPanels } from './hostedLists';
import { openPartsOf } from './openParts';

export { createBlock } from './createBlock';

/** Adds a block and focuses it. `replacing` names a block that goes in the same step. */
export function addBlock(
  draft: Draft,
  [id, data]: [string, BlockData],
  place: Place,
  replacing?: string,
): string {
  draft.change(
    (page) => {
      const added = insertBlock(page, id, data, place);
      return replacing && added !== page ? removeBlock(added, replacing) : added;
    },
    { focus: { block: id, at: 'start' } },
  );
  return id;
}

export function deleteBlock(draft: Draft, id: string, towards: Step = -1): void {
  deleteBlocks(draft, [id], towards);
}

function inNextRegion(
  draft: Draft,
  { parent, region = '' }: BlockVisit,
  step: Step,
): string | undefined {
  if (!parent) return undefined;
  const { page } = draft.state;
  const drawn = draft.openContainers.get(parent.id) ?? [];
  const at = drawn.indexOf(region);
  const onwards = step > 0 ? drawn.slice(at + 1) : drawn.slice(0, Math.max(at, 0));
  const ids = onwards.flatMap((name) => shownIds(page, holderPathInside(page, parent.id), name));
  return ids.at(step > 0 ? 0 : -1);
}

function inNextPanel(
  page: BlockHolder,
  { id, parent }: BlockVisit,
  step: Step,
): string | undefined {
  const [next] = shownPanels(page, parent?.id ?? '', step, id);
  return next && shownIds(page, holderPathInside(page, next)).at(step > 0 ? 0 : -1);
}

/** The first block on show in a container in that direction, at any depth, or else the block itself. */
function innermost(draft: Draft, id: string, step: Step): string {
  const { page } = draft.state;
  const holder = openPartsOf(draft).get(id) ?? shownPanels(page, id, step)[0] ?? id;
  const isFolded = hostedLists.get(holder)?.isShown() === false;
  const inner = (isFolded ? [] : (draft.openContainers.get(holder) ?? []))
    .flatMap((region) => shownIds(page, holderPathInside(page, holder), region))
    .at(step > 0 ? 0 : -1);
  return inner ? innermost(draft, inner, step) : id;
}

/** Focuses the next block in that direction, into and out of containers. False if there is none. */
export function focusNeighbour(draft: Draft, id: string, step: Step): boolean {
  const { page } = draft.state;
  for (let visit = locateBlock(page, id); visit; visit = visit.parent) {
    const isPart = !!visit.parent && openPartsOf(draft).has(visit.parent.id);
    // Only from a tab itself does the way lead to the closed one beside it.
    if (isPart && visit.id !== id) continue;
    const neighbour = isPanel(page, visit.id)
      ? inNextPanel(page, visit, step)
      : (neighbourOf(page, visit.id, step) ?? inNextRegion(draft, visit, step));
    if (!neighbour) continue;
    draft.focus(isPart ? neighbour : innermost(draft, neighbour, step), step < 0 ? 'end' : 'start');
    return true;
  }
  return false;
}

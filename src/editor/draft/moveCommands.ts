import { defineMessages } from 'react-intl';
import { holderPathInside, listOf } from '../../document/operations/holders';
import type { Place } from '../../document/operations/holders';
import { isSameValue } from '../../document/operations/isSameValue';
import { moveAll } from '../../document/operations/moveBlock';
import { locateBlock, neighbourOf, shownIds, siblingsOf } from '../../document/operations/outline';
import type { Step } from '../../document/operations/outline';
import { EMPTY } from '../../document/regions';
import { brokenRule } from './brokenRule';
import { blocksConfigOf } from './containers';
import type { Draft } from './Draft';
import { framedBlock, isPanel, shownPanels } from './hostedLists';
import { openPartsOf } from './openParts';
import type { Notice } from './types';

const messages = defineMessages({
  moved: {
    id: 'blocksMoved',
    defaultMessage:
      '{count, plural, one {Block} other {# blocks}} moved to position {position} of {total}.',
  },
  movedInside: {
    id: 'blocksMovedInside',
    defaultMessage:
      '{count, plural, one {Block} other {# blocks}} moved to position {position} of {total} in “{container}”.',
  },
  atEdge: { id: 'blocksAtEdge', defaultMessage: 'There is no place further that way.' },
});

export function moveRefusal(draft: Draft, ids: string[], place: Place): Notice | undefined {
  const { page } = draft.state;
  return brokenRule(page, moveAll(page, ids, place), draft.ruleContext);
}

/** `keepFocus` leaves the focus on the button that was pressed, unless that goes with the move. */
export function moveBlocks(draft: Draft, ids: string[], place: Place, keepFocus = false): void {
  const { page, selection } = draft.state;
  const [first, block] = [ids[0], ids.at(-1)];
  const moved = moveAll(page, ids, place);
  if (!first || !block || moved === page) return;
  const parent = locateBlock(moved, first)?.parent;
  const staysPut =
    keepFocus && isSameValue(listOf(page, { after: first }), listOf(moved, { after: first }));
  const focus = { block, at: selection.text ?? ('end' as const), whole: ids.length > 1 };
  if (!draft.change(() => moved, { select: ids, focus: staysPut ? undefined : focus })) return;
  const siblings = siblingsOf(moved, first);
  draft.tell({
    message: parent ? messages.movedInside : messages.moved,
    values: { count: ids.length, position: siblings.indexOf(first) + 1, total: siblings.length },
    types: { container: parent && draft.block(framedBlock(moved, parent.id))?.['@type'] },
  });
}

/** The near end of a region, for a block that comes to it in that direction. */
function entranceOf(draft: Draft, inside: string, region: string, step: Step): Place {
  const { page } = draft.state;
  const [first, second] = shownIds(page, holderPathInside(page, inside), region);
  if (first && !second && draft.block(first)?.['@type'] === EMPTY)
    return { after: first, fills: true };
  return step > 0 && first ? { before: first } : { inside, region };
}

/** The ways into a container's regions in that direction, or into those that follow `from`. */
export function entrances(draft: Draft, container: string, step: Step, from?: string): Place[] {
  const drawn = draft.openContainers.get(container) ?? [];
  const regions = step > 0 ? drawn : drawn.toReversed();
  return regions
    .slice(from === undefined ? 0 : regions.indexOf(from) + 1)
    .map((region) => entranceOf(draft, container, region, step));
}

function panelEntrances(draft: Draft, host: string, step: Step, from?: string): Place[] {
  const panels = shownPanels(draft.state.page, host, step, from);
  return panels.flatMap((panel) => entrances(draft, panel, step));
}

/**
 * Where one step may lead, the nearest first: into the neighbour or past it, and from the end of
 * a region into the next one or out of containers.
 */
export function placesTowards(draft: Draft, ids: string[], step: Step): Place[] {
  const { page } = draft.state;
  const edge = ids.at(step < 0 ? 0 : -1);
  if (!edge) return [];
  const past = (id: string): Place => (step < 0 ? { before: id } : { after: id });
  const neighbour = neighbourOf(page, edge, step);
  if (neighbour)
    return [
      ...entrances(draft, openPartsOf(draft).get(neighbour) ?? neighbour, step),
      ...panelEntrances(draft, neighbour, step),
      past(neighbour),
    ];
  const places: Place[] = [];
  for (let visit = locateBlock(page, edge); visit?.parent; visit = visit.parent) {
    const { id, parent: outer } = visit.parent;
    places.push(...entrances(draft, id, step, visit.region));
    // From one tab or column into the next.
    const next = neighbourOf(page, id, step);
    if (next && blocksConfigOf(page, id)[visit.parent.data['@type']]?.partOf)
      places.push(...entrances(draft, next, step));
    if (outer && isPanel(page, id)) places.push(...panelEntrances(draft, outer.id, step, id));
    if (!outer || draft.openContainers.has(outer.id)) places.push(past(id));
  }
  return places;
}

export function shiftBlocks(draft: Draft, ids: string[], step: Step, keepFocus = false): void {
  const places = placesTowards(draft, ids, step);
  const place = places.find((one) => !moveRefusal(draft, ids, one)) ?? places.at(-1);
  if (place) moveBlocks(draft, ids, place, keepFocus);
  else draft.tell({ message: messages.atEdge });
}

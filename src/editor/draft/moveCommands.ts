import { defineMessages } from 'react-intl';
import { holderPathInside } from '../../document/operations/holders';
import type { Place } from '../../document/operations/holders';
import { moveAll } from '../../document/operations/moveBlock';
import { locateBlock, neighbourOf, shownIds, siblingsOf } from '../../document/operations/outline';
import type { Step } from '../../document/operations/outline';
import { lineageOf } from '../../document/operations/ranges';
import { brokenRule } from './brokenRule';
import type { Draft } from './Draft';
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
  const staysPut = keepFocus && parent?.id === locateBlock(page, first)?.parent?.id;
  const focus = { block, at: selection.text ?? ('end' as const), whole: ids.length > 1 };
  if (!draft.change(() => moved, { select: ids, focus: staysPut ? undefined : focus })) return;
  const siblings = siblingsOf(moved, first);
  draft.tell({
    message: parent ? messages.movedInside : messages.moved,
    values: { count: ids.length, position: siblings.indexOf(first) + 1, total: siblings.length },
    types: { container: parent?.data['@type'] },
  });
}

/** Where one step may lead, the nearest first: into the neighbour, past it, or out of containers. */
export function placesTowards(draft: Draft, ids: string[], step: Step): Place[] {
  const { page } = draft.state;
  const edge = ids.at(step < 0 ? 0 : -1);
  if (!edge) return [];
  const past = (id: string): Place => (step < 0 ? { before: id } : { after: id });
  const neighbour = neighbourOf(page, edge, step);
  if (!neighbour) {
    const [, ...containers] = lineageOf(page, edge);
    const isInOpenList = (index: number): boolean =>
      index === containers.length - 1 || draft.openContainers.has(containers[index + 1] ?? '');
    return containers.filter((_id, index) => isInOpenList(index)).map(past);
  }
  if (!draft.openContainers.has(neighbour)) return [past(neighbour)];
  const [before] = shownIds(page, holderPathInside(page, neighbour));
  return [step > 0 && before ? { before } : { inside: neighbour }, past(neighbour)];
}

export function shiftBlocks(draft: Draft, ids: string[], step: Step, keepFocus = false): void {
  const places = placesTowards(draft, ids, step);
  const place = places.find((one) => !moveRefusal(draft, ids, one)) ?? places.at(-1);
  if (place) moveBlocks(draft, ids, place, keepFocus);
  else draft.tell({ message: messages.atEdge });
}

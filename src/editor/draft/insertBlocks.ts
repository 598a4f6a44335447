import { defineMessages } from 'react-intl';
import type { Place } from '../../document/operations/holders';
import { insertAll } from '../../document/operations/insertBlock';
import type { BlockEntry } from '../../document/operations/insertBlock';
import { lineageOf } from '../../document/operations/ranges';
import { removeAll } from '../../document/operations/removeBlock';
import type { BlockHolder } from '../../registry/types/content';
import { brokenRule } from './brokenRule';
import type { Draft } from './Draft';
import { isPanel } from './hostedLists';
import { removableOf } from './rules';
import type { ChangeOptions } from './types';

const messages = defineMessages({
  leftOut: {
    id: 'blocksLeftOut',
    defaultMessage:
      '{count, plural, one {A “{block}” block cannot be added here and was} other {# blocks cannot be added here and were}} left out.',
  },
});

interface InsertOptions extends Pick<ChangeOptions, 'focus' | 'select'> {
  /** Blocks that the new ones take the place of, if the rules let them go. */
  replacing?: string[];
  /** A change that comes first in the same undo step, such as splitting a text. */
  prepare?: (page: BlockHolder) => BlockHolder;
}

interface Inserted {
  inserted: string[];
  refused: BlockEntry[];
}

function withOuterPlaces(page: BlockHolder, place: Place): Place[] {
  const containers =
    'inside' in place
      ? lineageOf(page, place.inside ?? '')
      : lineageOf(page, 'after' in place ? place.after : place.before).slice(1);
  return [place, ...containers.filter((id) => !isPanel(page, id)).map((after) => ({ after }))];
}

/**
 * Adds blocks as one undo step and focuses the last. From the first that a container does not
 * take, they go after that container. Those that fit nowhere are given back, and the person is told.
 */
export function insertBlocks(
  draft: Draft,
  blocks: BlockEntry[],
  start: Place,
  { replacing = [], prepare, focus, select }: InsertOptions = {},
): Inserted {
  const original = draft.state.page;
  const isAllowed = (next: BlockHolder): boolean => !brokenRule(original, next, draft.ruleContext);
  const result: Inserted = { inserted: [], refused: [] };
  let page = prepare?.(original) ?? original;
  let going = removableOf(page, replacing);
  let place = start;

  function putAt(entries: BlockEntry[], at: Place): boolean {
    const added = insertAll(page, entries, at);
    const next = removeAll(added, going);
    if (added === page || !isAllowed(next)) return false;
    result.inserted.push(...entries.map(([id]) => id));
    [page, going, place] = [next, [], { after: result.inserted.at(-1) ?? '' }];
    return true;
  }

  // Halving finds the few misfits of a long paste without checking the page once for each block.
  function put(entries: BlockEntry[]): void {
    if (entries.length < 2) {
      const fits = withOuterPlaces(page, place).some((at) => putAt(entries, at));
      if (!fits) result.refused.push(...entries);
    } else if (!putAt(entries, place)) {
      put(entries.slice(0, entries.length >> 1));
      put(entries.slice(entries.length >> 1));
    }
  }

  put(blocks);
  const { inserted, refused } = result;
  const last = inserted.at(-1);
  const asked = refused.some(([id]) => id === focus?.block) ? undefined : focus;
  if (last) draft.change(() => page, { focus: asked ?? { block: last, at: 'end' }, select });
  if (refused[0]) {
    const types = { block: refused[0][1]['@type'] };
    draft.tell({
      message: messages.leftOut,
      values: { count: refused.length },
      types,
      isRefusal: true,
    });
  }
  return result;
}

import { defineMessages } from 'react-intl';
import { cloneBlock } from '../../document/operations/cloneBlock';
import { holderPathInside } from '../../document/operations/holders';
import { locateBlock, neighbourOf, shownIds } from '../../document/operations/outline';
import type { Step } from '../../document/operations/outline';
import { outermost } from '../../document/operations/ranges';
import { removeAll } from '../../document/operations/removeBlock';
import { brokenRule } from './brokenRule';
import { blocksConfigOf } from './containers';
import type { Draft } from './Draft';
import { hostedRules } from './hostedLists';
import { insertBlocks } from './insertBlocks';
import { newId } from '../../document/newId';
import { removableOf } from './rules';

const messages = defineMessages({
  deleted: {
    id: 'blocksDeleted',
    defaultMessage: '{count, plural, one {Block} other {# blocks}} deleted.',
  },
  duplicated: {
    id: 'blocksDuplicated',
    defaultMessage: '{count, plural, one {Block} other {# blocks}} duplicated.',
  },
});

/** Removes all that may go, and focuses what lies on the side of `towards`, or else on the other. */
export function deleteBlocks(draft: Draft, ids: string[], towards: Step = -1): void {
  const { page } = draft.state;
  const asked = outermost(page, ids);
  const going = removableOf(page, asked);
  const [first, last] = [going[0], going.at(-1)];
  if (first && last) {
    const [previous, next] = [neighbourOf(page, first, -1), neighbourOf(page, last, 1)];
    const beside = towards < 0 ? (previous ?? next) : (next ?? previous);
    const parent = locateBlock(page, first)?.parent?.id ?? null;
    const block = beside ?? asked.find((id) => !going.includes(id)) ?? parent;
    const isDone = draft.change((current) => removeAll(current, going), {
      focus: block ? { block, at: block === previous ? 'end' : 'start' } : undefined,
    });
    if (isDone && block === parent && hostedRules(page, parent)) {
      // Such a list is never left empty.
      const now = draft.state.page;
      const [filler] = shownIds(now, holderPathInside(now, parent));
      if (filler) draft.focus(filler);
    }
    if (isDone) draft.tell({ message: messages.deleted, values: { count: going.length } });
  }
  const why =
    going.length < asked.length && brokenRule(page, removeAll(page, asked), draft.ruleContext);
  if (why) draft.tell(why);
}

/** Puts copies after the last of the blocks, and selects them. */
export function duplicateBlocks(draft: Draft, ids: string[]): void {
  const originals = outermost(draft.state.page, ids);
  const copies = originals.flatMap((id) => {
    const data = draft.block(id);
    return data ? [cloneBlock(data, blocksConfigOf(draft.state.page, id), newId)] : [];
  });
  const after = originals.at(-1);
  if (!after) return;
  const { inserted, refused } = insertBlocks(draft, copies, { after });
  if (inserted.length > 1) draft.focusBlocks(inserted);
  if (refused.length === 0) {
    draft.tell({ message: messages.duplicated, values: { count: inserted.length } });
  }
}

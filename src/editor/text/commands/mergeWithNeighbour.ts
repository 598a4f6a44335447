import { changeBlock } from '../../../document/operations/changeBlock';
import { removeBlock } from '../../../document/operations/removeBlock';
import { neighbourOf } from '../../../document/operations/outline';
import type { Step } from '../../../document/operations/outline';
import { deleteBlock, focusNeighbour } from '../../draft/commands';
import type { Draft } from '../../draft/Draft';
import { canRemove } from '../../draft/rules';
import { isEditableText, isEmptyText, withText } from '../model/blockData';
import { joinText } from '../model/joinText';
import { caretAt } from '../model/offsets';

/** What Backspace does at the start of a text block, and Delete at its end. */
export function mergeWithNeighbour(draft: Draft, block: string, step: Step): void {
  const neighbour = neighbourOf(draft.state.page, block, step);
  if (!neighbour) return;
  const [firstId, secondId] = step < 0 ? [neighbour, block] : [block, neighbour];
  const [first, second] = [draft.block(firstId), draft.block(secondId)];
  const own = draft.block(block);

  if (isEmptyText(own) && canRemove(own)) deleteBlock(draft, block, step);
  else if (isEditableText(second) && isEmptyText(first) && canRemove(first)) {
    deleteBlock(draft, firstId, 1);
  } else if (isEditableText(first) && isEditableText(second) && canRemove(second)) {
    const { nodes, seam } = joinText(first.value, second.value);
    draft.change(
      (page) => removeBlock(changeBlock(page, firstId, withText(first, nodes)), secondId),
      { focus: { block: firstId, at: caretAt(seam) } },
    );
  } else focusNeighbour(draft, block, step);
}

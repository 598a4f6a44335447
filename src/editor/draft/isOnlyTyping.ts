import { isSameValue } from '../../document/operations/isSameValue';
import { idsInOrder } from '../../document/operations/outline';
import type { DraftState } from './types';

/** True if no block has come, gone, moved, been selected or been asked to take the focus. */
export function isOnlyTyping(before: DraftState, after: DraftState): boolean {
  return (
    before.settledPage === after.settledPage &&
    before.focusRequest === after.focusRequest &&
    before.selection.blocks.length === 1 &&
    isSameValue(before.selection.blocks, after.selection.blocks) &&
    idsInOrder(before.page) === idsInOrder(after.page)
  );
}

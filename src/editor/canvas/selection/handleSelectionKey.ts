import { locateBlock } from '../../../document/operations/outline';
import type { Draft } from '../../draft/Draft';
import { extendSelection, headOf, selectAllBlocks } from '../../draft/selectCommands';
import { isTextExhausted, reachesEdge } from './textEdges';

/** From text to its block, from several blocks to one, and from a block to its container. */
function stepOut(draft: Draft, isOnFrame: boolean): void {
  const { page, selection } = draft.state;
  const head = headOf(selection);
  if (!head) return;
  const parent = isOnFrame && selection.blocks.length === 1 && locateBlock(page, head)?.parent?.id;
  draft.focusBlocks([parent || head]);
}

/** The keys that select whole blocks. False for a key that the text still has a use for. */
export function handleSelectionKey(draft: Draft, key: string, target: Element): boolean {
  const isOnFrame = target.matches('[data-block]');
  if (key === 'shift+arrowup' || key === 'shift+arrowdown') {
    const step = key === 'shift+arrowup' ? -1 : 1;
    if (!isOnFrame && !isTextExhausted(target, step)) return false;
    extendSelection(draft, step);
  } else if (key === 'mod+a') {
    if (!isOnFrame && !(reachesEdge(target, -1) && reachesEdge(target, 1))) return false;
    selectAllBlocks(draft);
  } else if (key === 'escape') stepOut(draft, isOnFrame);
  else return false;
  return true;
}

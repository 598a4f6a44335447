import { locateBlock, neighbourOf, siblingsOf } from '../../document/operations/outline';
import type { Step } from '../../document/operations/outline';
import { lineageOf, rangeBetween } from '../../document/operations/ranges';
import type { Draft } from './Draft';
import { framedBlock } from './hostedLists';
import type { Selection } from './types';

/** The selected block that has the focus and shows the controls. */
export function headOf({ head, blocks }: Selection): string | undefined {
  return head ?? blocks.at(-1);
}

export function selectUpTo(draft: Draft, id: string): void {
  const { page, selection } = draft.state;
  const anchor = selection.anchor ?? selection.blocks[0] ?? id;
  const range = rangeBetween(page, anchor, id);
  draft.focusBlocks(range, {
    anchor,
    head: lineageOf(page, id).find((one) => range.includes(one)),
  });
}

/** Moves the head of the range by one block. Past the edge of a container it takes all of that. */
export function extendSelection(draft: Draft, step: Step): void {
  const { page, selection } = draft.state;
  const head = headOf(selection);
  const next = head && (neighbourOf(page, head, step) ?? locateBlock(page, head)?.parent?.id);
  if (next) selectUpTo(draft, next);
}

/** All blocks beside the selection or, if it has them already, all beside their container. */
export function selectAllBlocks(draft: Draft): void {
  const { page, selection } = draft.state;
  const lineage = lineageOf(page, headOf(selection) ?? '');
  const hasAll = siblingsOf(page, lineage[0] ?? '').length === selection.blocks.length;
  const head = hasAll && lineage[1] ? framedBlock(page, lineage[1]) : lineage[0];
  if (head) draft.focusBlocks(siblingsOf(page, head), { head });
}

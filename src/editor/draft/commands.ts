import type { IntlShape } from 'react-intl';
import { newBlockData } from '../../document/migrate';
import type { Place } from '../../document/operations/holders';
import { insertBlock } from '../../document/operations/insertBlock';
import { removeBlock } from '../../document/operations/removeBlock';
import { locateBlock, neighbourOf } from '../../document/operations/outline';
import type { Step } from '../../document/operations/outline';
import { config } from '../../registry/config';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import { deleteBlocks } from './blockCommands';
import type { Draft } from './Draft';
import { newId } from '../../document/newId';

/** A new block's id and data, after its type's `initialValue` has had its say. */
export function createBlock(
  start: BlockData,
  formData: BlockHolder,
  intl: IntlShape,
): [id: string, data: BlockData] {
  const id = newId();
  const blockConfig = config.blocks.blocksConfig[start['@type']];
  if (!blockConfig) return [id, start];
  const value = { ...newBlockData(start['@type'], blockConfig), ...start };
  return [id, blockConfig.initialValue?.({ id, value, formData, intl }) ?? value];
}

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

/** Focuses the next block in that direction, leaving containers as needed. False if none. */
export function focusNeighbour(draft: Draft, id: string, step: Step): boolean {
  const { page } = draft.state;
  for (let visit = locateBlock(page, id); visit; visit = visit.parent) {
    const neighbour = neighbourOf(page, visit.id, step);
    if (!neighbour) continue;
    draft.focus(neighbour, step < 0 ? 'end' : 'start');
    return true;
  }
  return false;
}

import type { Place } from '../../document/operations/holders';
import { EMPTY } from '../../document/regions';
import type { Draft } from '../draft/Draft';
import { insertBlocks } from '../draft/insertBlocks';
import { isEmptyText } from '../text/model/blockData';
import { fitBlocks } from './fitBlocks';
import type { Transfer } from './readTransfer';
import { receive } from './receive';
import { uploadsOf } from './uploads/registry';

export function pasteAt(draft: Draft, transfer: Transfer, place: Place): void {
  receive(draft, transfer, (arrival) =>
    insertBlocks(draft, fitBlocks(draft, arrival, place), place),
  );
}

/** Pastes after the selected block. Several selected blocks are replaced, and so is an empty one. */
export function pasteAtSelection(draft: Draft, transfer: Transfer): void {
  const { blocks } = draft.state.selection;
  const last = blocks.at(-1);
  if (!last) return pasteAt(draft, transfer, { inside: null });
  const data = draft.block(last);
  const awaitsImage = data?.['@type'] === 'image' && !data.url && !uploadsOf(draft)?.of(last);
  const place = { after: last };
  receive(draft, transfer, (arrival) => {
    const entries = fitBlocks(draft, arrival, place);
    const fills =
      data?.['@type'] === EMPTY || (awaitsImage && entries[0]?.[1]['@type'] === 'image');
    const replacing = blocks.length > 1 || fills || isEmptyText(data) ? blocks : [];
    insertBlocks(draft, entries, place, { replacing });
  });
}

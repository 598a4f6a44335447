import { cloneBlock } from '../../document/operations/cloneBlock';
import type { BlockEntry } from '../../document/operations/insertBlock';
import { isEmbeddedImage } from '../../document/paste/addresses';
import type { PageTexts } from '../../document/paste/blockToSlate';
import { readCopiedBlocks } from '../../document/paste/copiedBlocks';
import { pastedToSlate } from '../../document/paste/pastedToSlate';
import { slateToBlocks } from '../../document/paste/slateToBlocks';
import { config } from '../../registry/config';
import type { Draft } from '../draft/Draft';
import { newId } from '../../document/newId';
import { messages, refusalOf } from './notices';
import type { Transfer } from './readTransfer';
import { embeddedFile } from './uploads/pictures';
import { uploadsOf } from './uploads/registry';

export interface Arrival {
  entries: BlockEntry[];
  /** Set for blocks that were copied as blocks. They stay whole, and join no text. */
  source?: PageTexts;
  /** What to upload, by block. */
  files: Map<string, File>;
}

function fromFiles(draft: Draft, given: File[]): Arrival {
  const isImage = ({ type }: File): boolean => type.startsWith('image/');
  const name = given.flatMap((file) => (isImage(file) ? [] : file.name)).join(', ');
  if (name) draft.tell({ message: messages.notImage, values: { name }, isRefusal: true });
  const files = new Map(given.filter(isImage).map((file) => [newId(), file]));
  const empty = { '@type': 'image', url: '', align: 'center', size: 'l' };
  return { files, entries: [...files.keys()].map((id) => [id, { ...empty }]) };
}

function convert(draft: Draft, transfer: Transfer): Arrival {
  const files = new Map<string, File>();
  const source = transfer.plain ? undefined : readCopiedBlocks(transfer);
  if (source) {
    const { blocksConfig } = config.blocks;
    const entries = source.blocks.map((block) => cloneBlock(block, blocksConfig, newId));
    return { entries, source, files };
  }
  const blocks = slateToBlocks(pastedToSlate(transfer), newId);
  // Office programs add a picture of the copied text, and file managers the names of the files.
  const hasText = transfer.html && blocks.some((block) => block['@type'] !== 'image');
  if (transfer.files?.length && !hasText) return fromFiles(draft, transfer.files);

  let count = 0;
  const entries = blocks.map((block): BlockEntry => {
    const id = newId();
    if (block.url !== '' && !isEmbeddedImage(block.url)) return [id, block];
    const file = block.url ? embeddedFile(block.url) : undefined;
    if (file) files.set(id, file);
    else count++;
    return [id, { ...block, url: '' }];
  });
  if (count) draft.tell({ message: messages.missingImages, values: { count }, isRefusal: true });
  return { entries, files };
}

/** Converts a transfer, has `place` put its blocks on the page, and uploads their images. */
export function receive(draft: Draft, transfer: Transfer, place: (arrival: Arrival) => void): void {
  try {
    const arrival = convert(draft, transfer);
    if (arrival.entries.length > 0) place(arrival);
    for (const [block, file] of arrival.files) {
      if (draft.block(block)) uploadsOf(draft)?.startPasted(block, file);
    }
  } catch (error) {
    draft.tell(refusalOf(error));
  }
}

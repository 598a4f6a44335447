import { writeCopiedBlocks } from '../../document/paste/copiedBlocks';
import type { Draft } from '../draft/Draft';
import { deleteBlocks } from '../draft/blockCommands';
import { messages } from './notices';

/** The selected blocks, by clipboard format. */
export function selectionAsFormats(draft: Draft): Record<string, string> {
  const { page, selection } = draft.state;
  const blocks = selection.blocks.flatMap((id) => draft.block(id) ?? []);
  // These two blocks show fields of the page. Their text goes along only if they do.
  const shown = (field: string): unknown =>
    blocks.some((block) => block['@type'] === field) ? page[field] : undefined;
  const copied = { blocks, title: shown('title'), description: shown('description') };
  const { html, text } = writeCopiedBlocks(copied);
  return { 'text/html': html, 'text/plain': text };
}

/** Call once the blocks are safely on the clipboard. */
export function finishCopy(draft: Draft, blocks: string[], isCut: boolean): void {
  if (isCut) deleteBlocks(draft, blocks);
  else draft.tell({ message: messages.copied, values: { count: blocks.length } });
}

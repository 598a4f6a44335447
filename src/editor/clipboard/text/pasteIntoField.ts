import type { Editor } from 'slate';
import { pastedToSlate } from '../../../document/paste/pastedToSlate';
import { textOnly } from '../../../document/paste/textOnly';
import type { Transfer } from '../readTransfer';
import { insertInline, insertLines, linkSelection } from './insertNodes';

/** For rich text that is not a block of its own. Throws `PasteRefused` past a limit. */
export function pasteIntoField(editor: Editor, transfer: Transfer, inlineOnly = false): void {
  if (linkSelection(editor, transfer)) return;
  const nodes = textOnly(pastedToSlate(transfer));
  if (nodes.length === 0) return;
  if (inlineOnly || (nodes.length === 1 && nodes[0]?.type === 'p')) insertInline(editor, nodes);
  else insertLines(editor, nodes);
}

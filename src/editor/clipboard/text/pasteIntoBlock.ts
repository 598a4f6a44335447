import { Editor, Transforms } from 'slate';
import { changeBlock } from '../../../document/operations/changeBlock';
import type { BlockEntry } from '../../../document/operations/insertBlock';
import type { BlockHolder, SlateElement } from '../../../registry/types/content';
import type { Draft } from '../../draft/Draft';
import { insertBlocks } from '../../draft/insertBlocks';
import { canAddAfter } from '../../draft/rules';
import { TEXT_BLOCK, withText } from '../../text/model/blockData';
import { createTextEditor, isBlank } from '../../text/model/createTextEditor';
import { toTextSelection } from '../../text/model/offsets';
import { asText, fitBlocks } from '../fitBlocks';
import type { Transfer } from '../readTransfer';
import { receive } from '../receive';
import type { Arrival } from '../receive';
import { insertInline, insertLines, isInList, isList, linkSelection } from './insertNodes';
import { splitAround } from './splitAround';

const isText = ([, data]: BlockEntry): boolean => data['@type'] === TEXT_BLOCK;

const nodesOf = (entries: BlockEntry[]): SlateElement[] =>
  entries.filter(isText).flatMap(([, data]) => (data.value ?? []) as SlateElement[]);

function scratchCopy(shown: Editor): Editor {
  const editor = createTextEditor(shown.children);
  Transforms.select(editor, shown.selection ?? Editor.end(editor, []));
  return editor;
}

/** Pastes at the selection of a text block's editor, by way of the draft and as one undo step. */
export function pasteIntoBlock(
  draft: Draft,
  block: string,
  shown: Editor,
  transfer: Transfer,
  isCell = false,
): void {
  const editor = scratchCopy(shown);
  const place = { after: block };

  function write(others: BlockEntry[] = []): void {
    const data = withText(draft.block(block) ?? { '@type': TEXT_BLOCK }, editor.children);
    const prepare = (page: BlockHolder): BlockHolder => changeBlock(page, block, data);
    if (others.length > 0 && insertBlocks(draft, others, place, { prepare }).inserted[0]) return;
    const at = editor.selection ? toTextSelection(editor, editor.selection) : 'end';
    draft.change(prepare, { focus: { block, at } });
  }

  // In a cell, and where no block may be added, all the text stays in this one.
  function keepTogether({ entries: given, source }: Arrival): void {
    const entries = given.flatMap((entry) => asText(entry, source));
    if (entries.some(isText)) insertLines(editor, nodesOf(entries));
    write(entries.filter((entry) => !isText(entry)));
  }

  if (linkSelection(editor, transfer)) return write();
  receive(draft, transfer, (arrival) => {
    const entries = fitBlocks(draft, arrival, place);
    const joins = !arrival.source;
    const nodes = joins && entries.every(isText) ? nodesOf(entries) : [];
    const [only] = nodes.length === 1 ? nodes : [];
    // Some words from a heading are just words, unless there is no text for them to join.
    const isInline =
      only && !isList(only) && (only.type === 'p' || !editor.children.every(isBlank));
    if (isInline || (nodes.length > 0 && isInList(editor))) {
      (isInline ? insertInline : insertLines)(editor, nodes);
      return write();
    }
    const maySplit = !joins || (!isCell && canAddAfter(draft.state.page, block));
    const split = { draft, block, editor: scratchCopy(shown), entries, joins };
    if (!maySplit || !splitAround(split)) keepTogether(arrival);
  });
}

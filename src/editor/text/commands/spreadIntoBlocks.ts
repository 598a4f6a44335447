import type { Editor } from 'slate';
import { changeBlock } from '../../../document/operations/changeBlock';
import { insertBlock } from '../../../document/operations/insertBlock';
import type { Draft } from '../../draft/Draft';
import { newId } from '../../../document/newId';
import { canAddAfter } from '../../draft/rules';
import { TEXT_BLOCK, withText } from '../model/blockData';
import { isBlank } from '../model/createTextEditor';
import { caretAt, offsetOf } from '../model/offsets';

interface BlockText {
  draft: Draft;
  block: string;
  editor: Editor;
  end: () => void;
}

/**
 * Gives each top-level node of the editor a block of its own, in one undo step. Where no block
 * may be added they stay together.
 */
export function spreadIntoBlocks(session: BlockText): void {
  const { draft, block, editor } = session;
  const { children: nodes, selection } = editor;
  const data = draft.block(block);
  if (!data || !selection || nodes.length < 2 || !canAddAfter(draft.state.page, block)) return;

  // The block's id and settings stay with its text, not with an empty line put before it.
  const kept = Math.max(
    nodes.findIndex((node) => !isBlank(node)),
    0,
  );
  const parts = nodes.map((node, index) => ({ node, id: index === kept ? block : newId() }));
  const [line = 0, ...path] = selection.focus.path;
  const offset = offsetOf(nodes.slice(line), { ...selection.focus, path: [0, ...path] });
  session.end();
  draft.change(
    (start) =>
      parts.reduce((page, { node, id }, index) => {
        if (index === kept) return changeBlock(page, block, withText(data, [node]));
        const place = index < kept ? { before: block } : { after: parts[index - 1]?.id ?? block };
        return insertBlock(page, id, withText({ '@type': TEXT_BLOCK }, [node]), place);
      }, start),
    { focus: { block: parts[line]?.id ?? block, at: caretAt(offset) } },
  );
}

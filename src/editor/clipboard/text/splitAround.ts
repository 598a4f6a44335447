import type { Editor } from 'slate';
import { changeBlock } from '../../../document/operations/changeBlock';
import type { BlockEntry } from '../../../document/operations/insertBlock';
import type {
  BlockData,
  BlockHolder,
  SlateElement,
  SlateNode,
} from '../../../registry/types/content';
import { Draft } from '../../draft/Draft';
import { insertBlocks } from '../../draft/insertBlocks';
import { newId } from '../../../document/newId';
import type { Caret } from '../../draft/types';
import { TEXT_BLOCK, withText } from '../../text/model/blockData';
import { joinText } from '../../text/model/joinText';
import { paragraph } from '../../text/model/nodeTypes';
import { caretAt } from '../../text/model/offsets';
import { toEditable } from '../../text/model/toEditable';
import { cutAtCaret } from './cutAtCaret';

const textOf = (nodes: SlateNode[]): BlockData => withText({ '@type': TEXT_BLOCK }, nodes);

const isParagraph = (data?: BlockData): data is BlockData =>
  data?.['@type'] === TEXT_BLOCK && (data.value as SlateElement[] | undefined)?.[0]?.type === 'p';

interface Split {
  draft: Draft;
  block: string;
  /** A scratch editor with the block's text and selection. */
  editor: Editor;
  entries: BlockEntry[];
  /** Whether a paragraph at either end runs on with the text beside it. */
  joins: boolean;
}

/**
 * Puts blocks between the two halves of a text block, as one undo step.
 * False, with nothing changed, if the rules would leave any text out.
 */
export function splitAround({ draft, block, editor, entries, joins }: Split): boolean {
  const { head, tail } = cutAtCaret(editor);
  const added = [...entries];
  let own = head;
  const first = added[0]?.[1];
  if (joins && added.length > 1 && head.length > 0 && isParagraph(first)) {
    own = joinText(textOf(head).value, added.shift()?.[1].value).nodes;
  } else if (joins && head.length === 0 && first?.['@type'] === TEXT_BLOCK) {
    own = toEditable(added.shift()?.[1].value);
  }

  const [lastId = block, last] = added.at(-1) ?? [];
  let at: Caret = 'end';
  if (tail.length > 0 && joins && isParagraph(last) && tail[0]?.type === 'p') {
    const { nodes, seam } = joinText(last.value, textOf(tail).value);
    added.splice(-1, 1, [lastId, textOf(nodes)]);
    at = caretAt(seam);
  } else if (tail.length > 0) added.push([newId(), textOf(tail)]);

  const data = withText(
    draft.block(block) ?? { '@type': TEXT_BLOCK },
    own.length > 0 ? own : [paragraph()],
  );
  const prepare = (page: BlockHolder): BlockHolder => changeBlock(page, block, data);
  const focus = { block: lastId, at };
  const replacing = own.length > 0 ? [] : [block];
  if (added.length === 0) return draft.change(prepare, { focus });
  const options = { prepare, focus, replacing };
  const trial = Object.assign(new Draft(draft.state.page), { ruleContext: draft.ruleContext });
  const { refused } = insertBlocks(trial, added, { after: block }, options);
  if (refused.some(([, one]) => one['@type'] === TEXT_BLOCK)) return false;
  insertBlocks(draft, added, { after: block }, options);
  return true;
}

import type { IntlShape } from 'react-intl';
import { Transforms } from 'slate';
import { changeBlock } from '../../../document/operations/changeBlock';
import { createBlock } from '../../draft/commands';
import { blocksConfigOf } from '../../draft/containers';
import { insertBlocks } from '../../draft/insertBlocks';
import { withText } from '../model/blockData';
import { rangeBeforeCaret } from '../model/caretText';
import { createTextEditor, isBlank } from '../model/createTextEditor';
import type { TextSession } from '../TextSession';

/** Takes the `typed` characters away and adds a block: in the text's place if that leaves it empty. */
export function insertFromSlash(
  session: TextSession,
  type: string,
  typed: number,
  intl: IntlShape,
): void {
  const { draft, block, editor } = session;
  session.sync();
  const data = draft.block(block);
  if (!data) return;
  // A copy, so that a refusal leaves the text as it is.
  const rest = createTextEditor(editor.children);
  Transforms.delete(rest, { at: rangeBeforeCaret(editor, typed) });
  const start = draft.state.page;
  const entry = createBlock({ '@type': type }, start, intl, blocksConfigOf(start, block));
  insertBlocks(
    draft,
    [entry],
    { after: block },
    {
      prepare: (page) => changeBlock(page, block, withText(data, rest.children)),
      replacing: rest.children.every(isBlank) ? [block] : [],
      focus: { block: entry[0], at: 'start' },
    },
  );
}

import fallbackIcon from 'lucide-static/icons/square.svg';
import type { IntlShape } from 'react-intl';
import type { BlockConfig } from '../../../registry/types/blocks';
import { fold } from '../../chooser/choices';
import { choicesAt } from '../../chooser/choicesAt';
import { canAddAfter, canRemove } from '../../draft/rules';
import { formatLines } from '../commands/formatLines';
import { insertFromSlash } from '../commands/insertFromSlash';
import { lineFormats } from '../features/formats';
import { TEXT_BLOCK } from '../model/blockData';
import { deleteBeforeCaret } from '../model/caretText';
import { lengthOf } from '../model/offsets';
import type { TextSession } from '../TextSession';

export interface SlashOption {
  title: string;
  icon: NonNullable<BlockConfig['icon']>;
  run: () => void;
}

function blockOptions(session: TextSession, typed: string, intl: IntlShape): SlashOption[] {
  const { draft, block, editor } = session;
  const { page } = draft.state;
  const [data, place] = [draft.block(block), { after: block }];
  const givesWay = data && canRemove(data) && lengthOf(editor.children) === typed.length;
  if (!givesWay && !canAddAfter(page, block)) return [];
  return choicesAt(draft, place, typed.slice(1), intl)
    .flatMap(({ choices }) => choices)
    .filter(({ type }) => type !== TEXT_BLOCK)
    .map(({ type, title, block: { icon = fallbackIcon } }) => ({
      title,
      icon,
      run: () => insertFromSlash(session, type, typed.length, intl),
    }));
}

/** The formats and blocks that match what was typed, slash included. Names that start so come first. */
export function slashOptions(session: TextSession, typed: string, intl: IntlShape): SlashOption[] {
  const search = fold(typed.slice(1));
  const formats = lineFormats
    .filter(
      ({ type, label }) => type === search || fold(intl.formatMessage(label)).includes(search),
    )
    .map(({ type, label, icon }) => ({
      title: intl.formatMessage(label),
      icon,
      run: () =>
        session.step(() => {
          deleteBeforeCaret(session.editor, typed.length);
          formatLines(session, type);
        }),
    }));
  const rank = ({ title }: SlashOption): number => (fold(title).startsWith(search) ? 0 : 1);
  return [...formats, ...blockOptions(session, typed, intl)].sort((a, b) => rank(a) - rank(b));
}

import { defineMessages } from 'react-intl';
import { addChosen } from '../chooser/addChosen';
import { fold } from '../chooser/choices';
import { choicesAt } from '../chooser/choicesAt';
import { conversionsOf, convertSelected } from '../convert/conversions';
import { canAddAt } from '../draft/rules';
import { commands } from './commands';
import { placeBelow } from './editorCommands';
import type { CommandContext } from './types';

const messages = defineMessages({
  add: { id: 'paletteAdd', defaultMessage: 'Add: {block}' },
  convert: { id: 'paletteConvert', defaultMessage: 'Convert to: {block}' },
});

interface Entry {
  id: string;
  title: string;
  keys?: string;
  run: () => void;
}

/** The commands, then the blocks to add or convert to, whose titles hold each word searched for. */
export function paletteEntries(context: CommandContext, search: string): Entry[] {
  const { draft, intl } = context;
  const place = placeBelow(draft);
  const groups = canAddAt(draft.state.page, place) ? choicesAt(draft, place, '', intl) : [];
  const words = fold(search).split(/\s+/);
  return [
    ...commands
      .filter(({ isAvailable }) => isAvailable?.(context) ?? true)
      .map(({ id, title, keys, run }) => ({
        id,
        title: intl.formatMessage(title),
        keys,
        run: () => run(context),
      })),
    ...groups
      .flatMap(({ choices }) => choices)
      .map(({ type, title }) => ({
        id: `add:${type}`,
        title: intl.formatMessage(messages.add, { block: title }),
        run: () => addChosen(draft, type, place, intl),
      })),
    ...conversionsOf(draft, intl).map(({ type, title }) => ({
      id: `convert:${type}`,
      title: intl.formatMessage(messages.convert, { block: title }),
      run: () => convertSelected(draft, type, intl),
    })),
  ].filter(({ title }) => words.every((word) => fold(title).includes(word)));
}

import { defineMessages } from 'react-intl';
import type { Draft } from '../draft/Draft';
import type { Command, CommandContext } from '../palette/types';
import { finishCopy, selectionAsFormats } from './copyBlocks';
import { messages as notices } from './notices';
import { pasteAtSelection } from './pasteBlocks';

const messages = defineMessages({
  copy: { id: 'Copy blocks', defaultMessage: 'Copy blocks' },
  cut: { id: 'Cut blocks', defaultMessage: 'Cut blocks' },
  paste: { id: 'Paste blocks', defaultMessage: 'Paste blocks' },
});

async function copy(draft: Draft, isCut: boolean): Promise<void> {
  const { blocks } = draft.state.selection;
  const formats = Object.entries(selectionAsFormats(draft));
  const blobs = formats.map(([type, content]) => [type, new Blob([content], { type })]);
  await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  finishCopy(draft, blocks, isCut);
}

async function paste(draft: Draft): Promise<void> {
  const [item] = await navigator.clipboard.read();
  const read = async (type: string): Promise<Blob | undefined> =>
    item?.types.includes(type) ? item.getType(type) : undefined;
  const [html, text, image] = await Promise.all(['text/html', 'text/plain', 'image/png'].map(read));
  const files = image ? [new File([image], 'image.png', { type: image.type })] : [];
  pasteAtSelection(draft, { html: await html?.text(), text: await text?.text(), files });
}

// Browsers may deny a script the clipboard, and always do on plain HTTP.
const orTell =
  (use: (draft: Draft) => Promise<void>): Command['run'] =>
  ({ draft }) =>
    void use(draft).catch(() => draft.tell({ message: notices.noAccess, isRefusal: true }));

const isAvailable = ({ draft }: CommandContext): boolean => draft.state.selection.blocks.length > 0;

export const clipboardCommands: Command[] = [
  {
    id: 'copy',
    title: messages.copy,
    keys: 'mod+c',
    isAvailable,
    run: orTell((draft) => copy(draft, false)),
  },
  {
    id: 'cut',
    title: messages.cut,
    keys: 'mod+x',
    isAvailable,
    run: orTell((draft) => copy(draft, true)),
  },
  { id: 'paste', title: messages.paste, keys: 'mod+v', run: orTell(paste) },
];

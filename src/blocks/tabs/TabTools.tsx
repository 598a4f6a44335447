import earlierIcon from 'lucide-static/icons/chevron-left.svg';
import laterIcon from 'lucide-static/icons/chevron-right.svg';
import renameIcon from 'lucide-static/icons/pencil.svg';
import plusIcon from 'lucide-static/icons/plus.svg';
import trashIcon from 'lucide-static/icons/trash-2.svg';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { changeBlock } from '../../document/operations/changeBlock';
import { insertBlock } from '../../document/operations/insertBlock';
import { deleteBlocks } from '../../editor/draft/blockCommands';
import { useDraft } from '../../editor/draft/context';
import { createBlock } from '../../editor/draft/createBlock';
import { moveBlocks } from '../../editor/draft/moveCommands';
import { IconButton } from '../../editor/frame/IconButton';
import { useDialogs } from '../../widgets/parts/useDialogs';
import { PANEL } from './stored';

const messages = defineMessages({
  add: { id: 'Add tab', defaultMessage: 'Add tab' },
  rename: { id: 'Rename tab', defaultMessage: 'Rename tab' },
  name: { id: 'Name of the tab', defaultMessage: 'Name of the tab' },
  earlier: { id: 'Move tab earlier', defaultMessage: 'Move tab earlier' },
  later: { id: 'Move tab later', defaultMessage: 'Move tab later' },
  remove: { id: 'Remove tab', defaultMessage: 'Remove tab' },
});

interface Props {
  block: string;
  ids: string[];
  open: string | undefined;
}

/** Adds a tab, and renames, moves or removes the open one. */
export function TabTools({ block, ids, open = '' }: Props): ReactElement {
  const [draft, intl] = [useDraft(), useIntl()];
  const { prompt, dialogs } = useDialogs();
  const [before, after] = [ids[ids.indexOf(open) - 1], ids[ids.indexOf(open) + 1]];

  function add(): void {
    const [id, data] = createBlock({ '@type': PANEL }, draft.state.page, intl);
    draft.change((page) => insertBlock(page, id, data, { inside: block }), { select: [id] });
  }

  async function rename(): Promise<void> {
    const title = await prompt({
      title: intl.formatMessage(messages.rename),
      label: intl.formatMessage(messages.name),
      defaultValue: String(draft.block(open)?.title ?? ''),
    });
    const data = draft.block(open);
    if (title !== null && data) draft.change((page) => changeBlock(page, open, { ...data, title }));
  }

  return (
    <div className="q-tools">
      <IconButton label={messages.add} icon={plusIcon} onClick={add} />
      <IconButton
        label={messages.rename}
        icon={renameIcon}
        disabled={!open}
        aria-haspopup="dialog"
        onClick={() => void rename()}
      />
      <IconButton
        className="q-tool q-tool-sideways"
        label={messages.earlier}
        icon={earlierIcon}
        disabled={!before}
        onClick={() => before && moveBlocks(draft, [open], { before }, true)}
      />
      <IconButton
        className="q-tool q-tool-sideways"
        label={messages.later}
        icon={laterIcon}
        disabled={!after}
        onClick={() => after && moveBlocks(draft, [open], { after }, true)}
      />
      <IconButton
        label={messages.remove}
        icon={trashIcon}
        disabled={ids.length < 2}
        onClick={() => deleteBlocks(draft, [open])}
      />
      {dialogs}
    </div>
  );
}

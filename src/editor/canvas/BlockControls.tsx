import downIcon from 'lucide-static/icons/chevron-down.svg';
import leftIcon from 'lucide-static/icons/chevron-left.svg';
import rightIcon from 'lucide-static/icons/chevron-right.svg';
import upIcon from 'lucide-static/icons/chevron-up.svg';
import copyIcon from 'lucide-static/icons/copy-plus.svg';
import trashIcon from 'lucide-static/icons/trash-2.svg';
import { memo } from 'react';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { Step } from '../../document/operations/outline';
import { AddBlockButton } from '../chooser/AddBlockButton';
import { ConvertButton } from '../convert/ConvertButton';
import { deleteBlocks, duplicateBlocks } from '../draft/blockCommands';
import { useDraft, useDraftState } from '../draft/context';
import { placesTowards, shiftBlocks } from '../draft/moveCommands';
import { canAddAfter, canRemove } from '../draft/rules';
import { IconButton } from '../frame/IconButton';
import { DragHandle } from './drag/DragHandle';
import { useIsInRow } from './rows';

const messages = defineMessages({
  up: { id: 'Move up', defaultMessage: 'Move up' },
  down: { id: 'Move down', defaultMessage: 'Move down' },
  earlier: { id: 'Move earlier', defaultMessage: 'Move earlier' },
  later: { id: 'Move later', defaultMessage: 'Move later' },
  duplicate: { id: 'Duplicate', defaultMessage: 'Duplicate' },
  remove: { id: 'Delete block', defaultMessage: 'Delete block' },
});

/** The buttons that act on the selected blocks. */
export const BlockControls = memo(function BlockControls(): ReactElement {
  const draft = useDraft();
  const ids = (): string[] => draft.state.selection.blocks;
  const leadsTo = (step: Step): boolean => placesTowards(draft, ids(), step).length > 0;
  const last = useDraftState(() => ids().at(-1) ?? '');
  const mayAdd = useDraftState(({ page }) => canAddAfter(page, last));
  const isFixed = useDraftState(() => ids().some((id) => draft.block(id)?.fixed));
  const mayRise = useDraftState(() => leadsTo(-1));
  const maySink = useDraftState(() => leadsTo(1));
  const mayRemove = useDraftState(() =>
    ids().some((id) => {
      const data = draft.block(id);
      return data && canRemove(data);
    }),
  );
  const isInRow = useIsInRow();
  const sideways = isInRow ? { className: 'q-tool q-tool-sideways' } : {};
  return (
    <div className="q-tools q-block-controls">
      {mayAdd && <AddBlockButton place={{ after: last }} />}
      {!isFixed && <DragHandle />}
      <IconButton
        {...sideways}
        label={isInRow ? messages.earlier : messages.up}
        icon={isInRow ? leftIcon : upIcon}
        disabled={isFixed || !mayRise}
        onClick={() => shiftBlocks(draft, ids(), -1, true)}
      />
      <IconButton
        {...sideways}
        label={isInRow ? messages.later : messages.down}
        icon={isInRow ? rightIcon : downIcon}
        disabled={isFixed || !maySink}
        onClick={() => shiftBlocks(draft, ids(), 1, true)}
      />
      <ConvertButton />
      <IconButton
        label={messages.duplicate}
        icon={copyIcon}
        onClick={() => duplicateBlocks(draft, ids())}
      />
      <IconButton
        label={messages.remove}
        className="q-tool delete-button"
        icon={trashIcon}
        disabled={!mayRemove}
        onClick={() => deleteBlocks(draft, ids())}
      />
    </div>
  );
});

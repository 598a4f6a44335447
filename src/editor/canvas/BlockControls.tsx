import downIcon from 'lucide-static/icons/chevron-down.svg';
import upIcon from 'lucide-static/icons/chevron-up.svg';
import trashIcon from 'lucide-static/icons/trash-2.svg';
import { memo } from 'react';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { AddBlockButton } from '../chooser/AddBlockButton';
import { deleteBlock, shiftBlock } from '../draft/commands';
import { useDraft, useDraftState } from '../draft/context';
import { canAddAfter, canMove, canRemove } from '../draft/rules';
import { IconButton } from '../frame/IconButton';

const messages = defineMessages({
  up: { id: 'Move up', defaultMessage: 'Move up' },
  down: { id: 'Move down', defaultMessage: 'Move down' },
  remove: { id: 'Delete block', defaultMessage: 'Delete block' },
});

export const BlockControls = memo(function BlockControls({ id }: { id: string }): ReactElement {
  const draft = useDraft();
  const mayAdd = useDraftState(({ page }) => canAddAfter(page, id));
  const mayRise = useDraftState(({ page }) => canMove(page, id, -1));
  const maySink = useDraftState(({ page }) => canMove(page, id, 1));
  const mayRemove = useDraftState(() => {
    const data = draft.block(id);
    return !!data && canRemove(data);
  });
  return (
    <div className="q-tools q-block-controls">
      {mayAdd && <AddBlockButton place={{ after: id }} />}
      <IconButton
        label={messages.up}
        icon={upIcon}
        disabled={!mayRise}
        onClick={() => shiftBlock(draft, id, -1)}
      />
      <IconButton
        label={messages.down}
        icon={downIcon}
        disabled={!maySink}
        onClick={() => shiftBlock(draft, id, 1)}
      />
      <IconButton
        label={messages.remove}
        icon={trashIcon}
        disabled={!mayRemove}
        onClick={() => deleteBlock(draft, id)}
      />
    </div>
  );
});

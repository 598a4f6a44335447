import redoIcon from 'lucide-static/icons/redo-2.svg';
import undoIcon from 'lucide-static/icons/undo-2.svg';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { useDraft, useDraftState } from '../draft/context';
import { IconButton } from './IconButton';

const messages = defineMessages({
  undo: { id: 'Undo', defaultMessage: 'Undo' },
  redo: { id: 'Redo', defaultMessage: 'Redo' },
});

export function UndoButtons(): ReactElement {
  const draft = useDraft();
  const canUndo = useDraftState((state) => state.canUndo);
  const canRedo = useDraftState((state) => state.canRedo);
  return (
    <>
      <IconButton
        label={messages.undo}
        icon={undoIcon}
        disabled={!canUndo}
        onClick={() => draft.undo()}
      />
      <IconButton
        label={messages.redo}
        icon={redoIcon}
        disabled={!canRedo}
        onClick={() => draft.redo()}
      />
    </>
  );
}

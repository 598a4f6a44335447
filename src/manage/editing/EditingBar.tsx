import settingsIcon from 'lucide-static/icons/panel-right.svg';
import type { ReactElement } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { IconButton } from '../../editor/frame/IconButton';
import { UndoButtons } from '../../editor/frame/UndoButtons';
import { ViewButtons } from '../../editor/frame/ViewButtons';

const messages = defineMessages({
  save: { id: 'Save', defaultMessage: 'Save' },
  cancel: { id: 'Cancel', defaultMessage: 'Cancel' },
  settings: { id: 'Settings', defaultMessage: 'Settings' },
});

interface Props {
  heading: string;
  isSaving: boolean;
  sidebar?: { isOpen: boolean; toggle: () => void };
  onSave: () => void;
  onCancel: () => void;
}

export function EditingBar({ heading, isSaving, sidebar, onSave, onCancel }: Props): ReactElement {
  return (
    <header className="q-editing-bar">
      <p>{heading}</p>
      <UndoButtons />
      {sidebar && <ViewButtons />}
      {sidebar && (
        <IconButton
          label={messages.settings}
          icon={settingsIcon}
          aria-expanded={sidebar.isOpen}
          aria-controls="sidebar"
          onClick={sidebar.toggle}
        />
      )}
      <Button type="button" disabled={isSaving} onClick={onCancel}>
        <FormattedMessage {...messages.cancel} />
      </Button>
      <Button type="button" primary loading={isSaving} aria-busy={isSaving} onClick={onSave}>
        <FormattedMessage {...messages.save} />
      </Button>
    </header>
  );
}

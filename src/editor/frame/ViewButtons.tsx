import commandIcon from 'lucide-static/icons/command.svg';
import previewIcon from 'lucide-static/icons/tablet-smartphone.svg';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import { IconButton } from './IconButton';
import { usePanels } from './panels';

const messages = defineMessages({
  commands: { id: 'Commands', defaultMessage: 'Commands' },
  preview: { id: 'Preview', defaultMessage: 'Preview' },
});

export function ViewButtons(): ReactElement {
  const { show } = usePanels();
  return (
    <>
      <IconButton
        label={messages.commands}
        icon={commandIcon}
        aria-haspopup="dialog"
        onClick={() => show({ name: 'palette' })}
      />
      <IconButton
        className="q-tool q-tool-spare"
        label={messages.preview}
        icon={previewIcon}
        aria-haspopup="dialog"
        onClick={() => show({ name: 'preview' })}
      />
    </>
  );
}

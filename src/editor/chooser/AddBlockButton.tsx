import plusIcon from 'lucide-static/icons/plus.svg';
import type { ReactElement } from 'react';
import { defineMessages } from 'react-intl';
import type { Place } from '../../document/operations/holders';
import { IconButton } from '../frame/IconButton';
import { usePanels } from '../frame/panels';

const messages = defineMessages({ add: { id: 'Add block', defaultMessage: 'Add block' } });

export function AddBlockButton({ place }: { place: Place }): ReactElement {
  const { show } = usePanels();
  return (
    <IconButton
      label={messages.add}
      className="q-tool block-add-button"
      icon={plusIcon}
      aria-haspopup="dialog"
      onClick={() => show({ name: 'chooser', place })}
    />
  );
}

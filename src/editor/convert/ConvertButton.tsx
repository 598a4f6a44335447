import convertIcon from 'lucide-static/icons/replace.svg';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useDraft, useDraftState } from '../draft/context';
import { IconButton } from '../frame/IconButton';
import { usePanels } from '../frame/panels';
import { convertTitle } from './commands';
import { conversionsOf, convertibleBlock } from './conversions';

export function ConvertButton(): ReactElement | null {
  const draft = useDraft();
  const intl = useIntl();
  const { show } = usePanels();
  // Typing changes neither of these, so it does not ask every block type whether it is offered.
  const id = useDraftState(() => convertibleBlock(draft));
  useDraftState(() => id && draft.block(id)?.['@type']);
  if (conversionsOf(draft, intl).length === 0) return null;
  return (
    <IconButton
      label={convertTitle}
      icon={convertIcon}
      aria-haspopup="dialog"
      onClick={() => show({ name: 'convert' })}
    />
  );
}

import { useCallback } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { usePanels } from '../frame/panels';
import { CollapsibleSidebar } from '../sidebar/CollapsibleSidebar';
import { OutlineTree } from './OutlineTree';
import './outline.css';

const messages = defineMessages({ title: { id: 'Outline', defaultMessage: 'Outline' } });

// Below this width the outline covers the canvas: see outline.css.
const NARROW = '(width < 48rem)';

export function Outline(): ReactElement {
  const title = useIntl().formatMessage(messages.title);
  const { isOutlineOpen, setOutlineOpen } = usePanels();
  const uncover = useCallback(() => setOutlineOpen(!matchMedia(NARROW).matches), [setOutlineOpen]);
  return (
    <CollapsibleSidebar
      className="q-outline"
      title={title}
      open={isOutlineOpen}
      onToggle={setOutlineOpen}
    >
      <OutlineTree label={title} onChosen={uncover} />
    </CollapsibleSidebar>
  );
}

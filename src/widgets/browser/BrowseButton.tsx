import folder from 'lucide-static/icons/folder-search.svg';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import type { WidgetProps } from '../../registry/types/schema';
import { Icon } from '../../site/Icon';
import { sharedMessages } from '../messages';
import type { BrowserOptions } from './browserOptions';
import { ObjectBrowser } from './ObjectBrowser';

interface BrowseButtonProps {
  field: WidgetProps;
  /** Read on every render, so that a second choice sees the first. */
  options: BrowserOptions;
  chosen?: string[];
}

export function BrowseButton({ field, options, chosen }: BrowseButtonProps): ReactElement {
  const intl = useIntl();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button
        type="button"
        className="q-browse-button"
        aria-haspopup="dialog"
        disabled={field.isDisabled}
        onClick={() => setIsOpen(true)}
      >
        <Icon name={folder} />
        {intl.formatMessage(sharedMessages.browse)}
      </Button>
      {isOpen && <ObjectBrowser {...options} chosen={chosen} onClose={() => setIsOpen(false)} />}
    </>
  );
}

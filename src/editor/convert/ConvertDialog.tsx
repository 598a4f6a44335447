import fallbackIcon from 'lucide-static/icons/square.svg';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { defineMessages, useIntl } from 'react-intl';
import { Icon } from '../../site/Icon';
import { Flyout } from '../../widgets/parts/Flyout';
import '../chooser/chooser.css';
import { useDraft } from '../draft/context';
import { convertTitle } from './commands';
import { conversionsOf, convertSelected } from './conversions';
import './convert.css';

const messages = defineMessages({
  help: {
    id: 'convertHelp',
    defaultMessage:
      'What the new block cannot show is kept, and returns if you convert the block back.',
  },
});

export function ConvertDialog({ onClose }: { onClose: () => void }): ReactElement {
  const draft = useDraft();
  const intl = useIntl();

  function convert(type: string): void {
    // Closing gives the focus back to the opener, and the new block takes it from there.
    flushSync(onClose);
    convertSelected(draft, type, intl);
  }

  return (
    <Flyout title={intl.formatMessage(convertTitle)} position="center" onClose={onClose}>
      <div className="q-chooser q-convert">
        <section>
          {conversionsOf(draft, intl).map(({ type, title, block }, index) => (
            <button
              key={type}
              type="button"
              data-autofocus={index === 0 || undefined}
              onClick={() => convert(type)}
            >
              <Icon name={block.icon ?? fallbackIcon} />
              {title}
            </button>
          ))}
        </section>
        <p>{intl.formatMessage(messages.help)}</p>
      </div>
    </Flyout>
  );
}

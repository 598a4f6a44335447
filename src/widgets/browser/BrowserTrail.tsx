import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';

const messages = defineMessages({
  home: { id: 'Home', defaultMessage: 'Home' },
  location: { id: 'Location', defaultMessage: 'Location' },
});

interface BrowserTrailProps {
  path: string;
  /** By path. A folder whose title is not known shows its short name. */
  titles: Record<string, string | undefined>;
  onOpen: (path: string) => void;
}

export function BrowserTrail({ path, titles, onOpen }: BrowserTrailProps): ReactElement {
  const intl = useIntl();
  const segments = path.split('/');
  return (
    <nav className="q-browser-trail" aria-label={intl.formatMessage(messages.location)}>
      {segments.map((segment, index) => {
        const step = segments.slice(0, index + 1).join('/');
        return (
          <button
            key={step}
            type="button"
            aria-current={step === path ? 'location' : undefined}
            onClick={() => onOpen(step)}
          >
            {step ? titles[step] || segment : intl.formatMessage(messages.home)}
          </button>
        );
      })}
    </nav>
  );
}

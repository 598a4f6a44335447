import cross from 'lucide-static/icons/x.svg';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { Icon } from '../Icon';
import { UniversalLink } from '../links/UniversalLink';
import { searchMessages } from './messages';
import './controls.css';

export interface Chip {
  name: string;
  /** The same search without this filter. */
  href: string;
}

interface Props {
  chips: Chip[];
  clearHref: string;
  /** The id of what takes the focus, since a link that is followed goes away. */
  focusId: string;
}

export function FilterChips({ chips, clearHref, focusId }: Props): ReactElement | null {
  const intl = useIntl();
  if (chips.length === 0) return null;
  const link = {
    rel: 'nofollow',
    onClick: () => document.getElementById(focusId)?.focus({ preventScroll: true }),
  };
  return (
    <ul className="q-search-chips" aria-label={intl.formatMessage(searchMessages.filters)}>
      {chips.map(({ name, href }) => (
        <li key={href}>
          <UniversalLink
            {...link}
            className="q-search-chip"
            href={href}
            aria-label={intl.formatMessage(searchMessages.remove, { name })}
          >
            {name}
            <Icon name={cross} size="1em" />
          </UniversalLink>
        </li>
      ))}
      {chips.length > 1 && (
        <li>
          <UniversalLink {...link} href={clearHref}>
            {intl.formatMessage(searchMessages.clear)}
          </UniversalLink>
        </li>
      )}
    </ul>
  );
}

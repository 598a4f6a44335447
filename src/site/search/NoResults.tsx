import icon from 'lucide-static/icons/search-x.svg';
import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { Icon } from '../Icon';
import { UniversalLink } from '../links/UniversalLink';
import { searchMessages as messages } from './messages';
import './controls.css';

interface Props {
  failure?: string;
  hasText: boolean;
  hasFilters: boolean;
  /** The address of this same search. */
  href: string;
}

export function NoResults({ failure, hasText, hasFilters, href }: Props): ReactElement {
  const intl = useIntl();
  if (failure !== undefined) {
    return (
      <div className="q-search-empty" role="alert">
        <strong>{intl.formatMessage(messages.failed)}</strong>
        <span>{failure}</span>
        <UniversalLink href={href}>{intl.formatMessage(messages.retry)}</UniversalLink>
      </div>
    );
  }
  return (
    <div className="q-search-empty">
      <Icon name={icon} size="2rem" />
      <strong>{intl.formatMessage(messages.nothing)}</strong>
      {hasText && <span>{intl.formatMessage(messages.otherWords)}</span>}
      {hasFilters && <span>{intl.formatMessage(messages.fewerFilters)}</span>}
    </div>
  );
}

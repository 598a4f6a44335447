import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useAppSelector } from '../../reducers/hooks';
import { UniversalLink } from '../links/UniversalLink';
import type { LayoutPartProps } from './LayoutPartProps';

const messages = defineMessages({
  label: { id: 'Breadcrumbs', defaultMessage: 'Breadcrumbs' },
  home: { id: 'Home', defaultMessage: 'Home' },
});

export function Breadcrumbs(_props: LayoutPartProps): ReactElement | null {
  const intl = useIntl();
  const { items, root } = useAppSelector((state) => state.breadcrumbs);
  const current = items.at(-1);
  if (!current) return null;
  const above = [
    { url: root ?? '', title: intl.formatMessage(messages.home) },
    ...items.slice(0, -1),
  ];
  return (
    <nav className="q-breadcrumbs q-wide" aria-label={intl.formatMessage(messages.label)}>
      <ol>
        {above.map(({ url, title }) => (
          <li key={url}>
            <UniversalLink href={url}>{title}</UniversalLink>
          </li>
        ))}
        <li aria-current="page">{current.title}</li>
      </ol>
    </nav>
  );
}

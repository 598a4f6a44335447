import type { ReactElement } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { useAppSelector } from '../../reducers/hooks';
import { UniversalLink } from '../links/UniversalLink';
import type { LayoutPartProps } from './LayoutPartProps';

const label = defineMessage({ id: 'Main navigation', defaultMessage: 'Main navigation' });

function currentness(url: string, pathname: string): 'page' | true | undefined {
  if ((url || '/') === pathname) return 'page';
  return url.length > 1 && pathname.startsWith(`${url}/`) ? true : undefined;
}

export function Navigation(_props: LayoutPartProps): ReactElement | null {
  const intl = useIntl();
  const { pathname } = useLocation();
  const items = useAppSelector((state) => state.navigation.items);
  if (items.length === 0) return null;
  return (
    <nav className="q-navigation" aria-label={intl.formatMessage(label)}>
      <ul>
        {items.map(({ url, title }) => (
          <li key={url}>
            <UniversalLink href={url} aria-current={currentness(url, pathname)}>
              {title}
            </UniversalLink>
          </li>
        ))}
      </ul>
    </nav>
  );
}

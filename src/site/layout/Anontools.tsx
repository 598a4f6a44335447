import type { ReactElement } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { useAppSelector } from '../../reducers/hooks';
import { loginPath } from '../links/loginPath';
import { UniversalLink } from '../links/UniversalLink';

const login = defineMessage({ id: 'Log in', defaultMessage: 'Log in' });

/** The way in, for whoever is not logged in. */
export function Anontools(): ReactElement | null {
  const intl = useIntl();
  const { pathname } = useLocation();
  const loggedIn = useAppSelector((state) => Boolean(state.userSession.token));
  if (loggedIn || pathname.endsWith('/login')) return null;
  return (
    <UniversalLink href={loginPath(pathname)} rel="nofollow">
      {intl.formatMessage(login)}
    </UniversalLink>
  );
}

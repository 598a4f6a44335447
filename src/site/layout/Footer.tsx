import type { ReactElement } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { useAppSelector } from '../../reducers/hooks';
import { LanguageChooser } from '../i18n/LanguageChooser';
import { loginPath } from '../links/loginPath';
import { UniversalLink } from '../links/UniversalLink';
import { useSiteTitle } from '../useSiteTitle';

const login = defineMessage({ id: 'Log in', defaultMessage: 'Log in' });

export function Footer(): ReactElement {
  const intl = useIntl();
  const { pathname } = useLocation();
  const siteTitle = useSiteTitle();
  const loggedIn = useAppSelector((state) => Boolean(state.userSession.token));
  return (
    <footer className="q-footer">
      <div className="q-wide">
        <span className="q-footer-title">{siteTitle}</span>
        {!loggedIn && !pathname.endsWith('/login') && (
          <UniversalLink href={loginPath(pathname)} rel="nofollow">
            {intl.formatMessage(login)}
          </UniversalLink>
        )}
        <LanguageChooser />
      </div>
    </footer>
  );
}

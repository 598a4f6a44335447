import type { ReactElement, ReactNode } from 'react';
import { defineMessage, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { getBaseUrl } from '../../document/appUrls';
import { useAppSelector } from '../../reducers/hooks';
import { config } from '../../registry/config';
import { Breadcrumbs } from './Breadcrumbs';
import { Footer } from './Footer';
import { Header } from './Header';
import './layout.css';

const skip = defineMessage({ id: 'Skip to main content', defaultMessage: 'Skip to main content' });

interface Props {
  showsContent?: boolean;
  children: ReactNode;
}

export function Layout({ showsContent = false, children }: Props): ReactElement {
  const intl = useIntl();
  const pathname = getBaseUrl(useLocation().pathname);
  const loggedIn = useAppSelector((state) => Boolean(state.userSession.token));
  const Toolbar = loggedIn && config.getComponent('Toolbar').component;
  return (
    <div className="q-layout">
      <a className="q-skip q-button" href="#main">
        {intl.formatMessage(skip)}
      </a>
      {Toolbar && <Toolbar showsContent={showsContent} />}
      <Header pathname={pathname} />
      {showsContent && <Breadcrumbs pathname={pathname} />}
      <main id="main" tabIndex={-1}>
        {children}
      </main>
      <Footer />
    </div>
  );
}

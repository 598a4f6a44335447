import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useHistory, useLocation } from 'react-router-dom';
import { Helmet } from '../../site/head/Helmet';
import { LoginForm } from './LoginForm';
import { returnPath } from './returnPath';

export function Login(): ReactElement {
  const title = useIntl().formatMessage({ id: 'Log in', defaultMessage: 'Log in' });
  const history = useHistory();
  const location = useLocation();
  return (
    <div className="q-page q-account">
      <Helmet title={title} meta={[{ name: 'robots', content: 'noindex' }]} />
      <h1>{title}</h1>
      <LoginForm onLoggedIn={() => history.replace(returnPath(location))} />
    </div>
  );
}

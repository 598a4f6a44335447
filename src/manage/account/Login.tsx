import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';
import { useHistory, useLocation } from 'react-router-dom';
import { Helmet } from '../../site/head/Helmet';
import { useStillShown } from '../../site/useStillShown';
import { LoginForm } from './LoginForm';
import { returnPath } from './returnPath';

export function Login(): ReactElement {
  const title = useIntl().formatMessage({ id: 'Log in', defaultMessage: 'Log in' });
  const history = useHistory();
  const location = useLocation();
  const isShown = useStillShown();
  return (
    <div className="q-page q-account">
      <Helmet title={title} meta={[{ name: 'robots', content: 'noindex' }]} />
      <h1>{title}</h1>
      <LoginForm onLoggedIn={() => isShown() && history.replace(returnPath(location))} />
    </div>
  );
}

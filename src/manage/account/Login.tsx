import type { ReactElement } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import { useHistory, useLocation } from 'react-router-dom';
import { Helmet } from '../../site/head/Helmet';
import { UniversalLink } from '../../site/links/UniversalLink';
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
      <p className="q-account-aside">
        <UniversalLink href="/passwordreset">
          <FormattedMessage id="Forgot your password?" defaultMessage="Forgot your password?" />
        </UniversalLink>
      </p>
    </div>
  );
}

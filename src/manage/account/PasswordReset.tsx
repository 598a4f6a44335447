import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { useLocation, useParams } from 'react-router-dom';
import { useRequest } from '../../middleware/useRequest';
import { Helmet } from '../../site/head/Helmet';
import { errorText } from '../../site/i18n/errorText';
import { UniversalLink } from '../../site/links/UniversalLink';
import { AccountForm } from './AccountForm';
import { LoginNameField } from './LoginNameField';

const messages = defineMessages({
  title: { id: 'Reset your password', defaultMessage: 'Reset your password' },
  password: { id: 'New password', defaultMessage: 'New password' },
  ask: { id: 'Send me a link', defaultMessage: 'Send me a link' },
  set: { id: 'Set the password', defaultMessage: 'Set the password' },
  asked: {
    id: 'resetAsked',
    defaultMessage: 'If that account has an email address, a link is on its way there.',
  },
  done: { id: 'resetDone', defaultMessage: 'Your new password is set.' },
  login: { id: 'Log in', defaultMessage: 'Log in' },
});

// The address holds the token, so no other site may be told it.
const meta = [
  { name: 'robots', content: 'noindex' },
  { name: 'referrer', content: 'strict-origin' },
];

/** Asks for a reset link or, at that link, takes the new password. */
export function PasswordReset(): ReactElement {
  const intl = useIntl();
  const { token } = useParams<{ token?: string }>();
  const userId = new URLSearchParams(useLocation().search).get('userid') ?? undefined;
  const { run, error, status } = useRequest((login: string, password: string) => ({
    op: 'post' as const,
    path: `/@users/${encodeURIComponent(login)}/reset-password`,
    data: token ? { reset_token: token, new_password: password } : {},
  }));
  const title = intl.formatMessage(messages.title);
  return (
    <div className="q-page q-account">
      <Helmet title={title} meta={meta} />
      <h1>{title}</h1>
      <div role="status">
        {status === 'success' && (
          <p>{intl.formatMessage(token ? messages.done : messages.asked)}</p>
        )}
      </div>
      {status === 'success' ? (
        <UniversalLink className="q-button" href="/login">
          {intl.formatMessage(messages.login)}
        </UniversalLink>
      ) : (
        <AccountForm
          submitLabel={intl.formatMessage(token ? messages.set : messages.ask)}
          isBusy={status === 'loading'}
          problem={error && errorText(intl, error)}
          onSubmit={(valueOf) => void run(valueOf('login').trim(), valueOf('password'))}
        >
          <LoginNameField initial={userId} />
          {token && (
            <label>
              {intl.formatMessage(messages.password)}
              <input name="password" type="password" autoComplete="new-password" required />
            </label>
          )}
        </AccountForm>
      )}
    </div>
  );
}

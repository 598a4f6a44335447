import { useRef } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { login } from '../../actions';
import { useRequest } from '../../middleware/useRequest';
import { errorText } from '../../site/i18n/errorText';
import { AccountForm } from './AccountForm';
import { LoginNameField } from './LoginNameField';

const messages = defineMessages({
  password: { id: 'Password', defaultMessage: 'Password' },
  submit: { id: 'Log in', defaultMessage: 'Log in' },
  wrong: { id: 'loginWrong', defaultMessage: 'The login name or the password is wrong.' },
});

export function LoginForm({ onLoggedIn }: { onLoggedIn: () => void }): ReactElement {
  const intl = useIntl();
  const password = useRef<HTMLInputElement>(null);
  const { run, error, status } = useRequest(login);
  return (
    <AccountForm
      submitLabel={intl.formatMessage(messages.submit)}
      isBusy={status === 'loading'}
      problem={
        error &&
        (error.status === 401 ? intl.formatMessage(messages.wrong) : errorText(intl, error))
      }
      onSubmit={(valueOf) =>
        run(valueOf('login').trim(), valueOf('password')).then(onLoggedIn, () =>
          password.current?.select(),
        )
      }
    >
      <LoginNameField />
      <label>
        {intl.formatMessage(messages.password)}
        <input
          ref={password}
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </label>
    </AccountForm>
  );
}

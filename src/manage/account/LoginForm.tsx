import { useRef } from 'react';
import type { FormEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { login } from '../../actions';
import { useRequest } from '../../middleware/useRequest';
import { errorText } from '../../site/i18n/errorText';
import { useHydrated } from '../../site/useHydrated';
import './account.css';

const messages = defineMessages({
  name: { id: 'Login name', defaultMessage: 'Login name' },
  password: { id: 'Password', defaultMessage: 'Password' },
  submit: { id: 'Log in', defaultMessage: 'Log in' },
  wrong: { id: 'loginWrong', defaultMessage: 'The login name or the password is wrong.' },
});

export function LoginForm({ onLoggedIn }: { onLoggedIn: () => void }): ReactElement {
  const intl = useIntl();
  const hydrated = useHydrated();
  const password = useRef<HTMLInputElement>(null);
  const { run, error, controlProps } = useRequest(login);

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    run(String(fields.get('login')).trim(), String(fields.get('password'))).then(onLoggedIn, () =>
      password.current?.select(),
    );
  }

  // Posting, and a button that waits for the script, keep the password out of the address bar.
  return (
    <form className="q-login" method="post" onSubmit={submit}>
      {error && (
        <p role="alert">
          {error.status === 401 ? intl.formatMessage(messages.wrong) : errorText(intl, error)}
        </p>
      )}
      <label>
        {intl.formatMessage(messages.name)}
        <input name="login" autoComplete="username" autoCapitalize="none" required />
      </label>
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
      <Button
        primary
        fluid
        {...controlProps}
        negative={false}
        disabled={!hydrated || controlProps.disabled}
      >
        {intl.formatMessage(messages.submit)}
      </Button>
    </form>
  );
}

import type { ReactElement } from 'react';
import { useIntl } from 'react-intl';

export function LoginNameField({ initial }: { initial?: string }): ReactElement {
  return (
    <label>
      {useIntl().formatMessage({ id: 'Login name', defaultMessage: 'Login name' })}
      <input
        name="login"
        defaultValue={initial}
        autoComplete="username"
        autoCapitalize="none"
        required
      />
    </label>
  );
}

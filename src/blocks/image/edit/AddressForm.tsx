import { useState } from 'react';
import type { FormEvent, ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { completeUrl } from '../../../widgets/text/completeUrl';

const messages = defineMessages({
  address: { id: 'Image address', defaultMessage: 'Image address' },
  use: { id: 'Insert', defaultMessage: 'Insert' },
  invalid: {
    id: 'imageAddressInvalid',
    defaultMessage: 'An image address starts with https:// or with /.',
  },
});

export function AddressForm({ onSubmit }: { onSubmit: (url: string) => void }): ReactElement {
  const intl = useIntl();
  const [typed, setTyped] = useState('');
  const [isRefused, setIsRefused] = useState(false);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const url = completeUrl(typed);
    if (/^(https?:\/)?\/./i.test(url)) onSubmit(url);
    else setIsRefused(true);
  }

  return (
    <form className="q-image-row" onSubmit={submit} data-native-undo>
      <input
        inputMode="url"
        value={typed}
        aria-label={intl.formatMessage(messages.address)}
        aria-invalid={isRefused}
        placeholder="https://"
        onChange={(event) => {
          setTyped(event.target.value);
          setIsRefused(false);
        }}
      />
      <Button type="submit">{intl.formatMessage(messages.use)}</Button>
      {isRefused && <p role="alert">{intl.formatMessage(messages.invalid)}</p>}
    </form>
  );
}

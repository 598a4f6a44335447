import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { MessageDescriptor } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { loginPath } from '../../links/loginPath';
import { UniversalLink } from '../../links/UniversalLink';
import '../error.css';

const messages = defineMessages({
  loginTitle: { id: 'error401', defaultMessage: 'Log in to see this page' },
  loginText: { id: 'error401Text', defaultMessage: 'It is not open to the public.' },
  forbiddenTitle: { id: 'error403', defaultMessage: 'You do not have access to this' },
  forbiddenText: {
    id: 'error403Text',
    defaultMessage: 'A manager of the site can give it to you.',
  },
  missingTitle: { id: 'error404', defaultMessage: 'This page does not exist' },
  missingText: {
    id: 'error404Text',
    defaultMessage: 'It may have been removed, or the address may be mistyped.',
  },
  downTitle: { id: 'error503', defaultMessage: 'The site is unavailable' },
  downText: { id: 'error503Text', defaultMessage: 'Its content cannot be reached just now.' },
  faultTitle: { id: 'error500', defaultMessage: 'Something went wrong' },
  faultText: { id: 'error500Text', defaultMessage: 'This page could not be shown.' },
  login: { id: 'Log in', defaultMessage: 'Log in' },
  home: { id: 'Go to the home page', defaultMessage: 'Go to the home page' },
  retry: { id: 'Try again', defaultMessage: 'Try again' },
});

type Texts = [title: MessageDescriptor, text: MessageDescriptor];

const TEXTS: Record<number, Texts> = {
  401: [messages.loginTitle, messages.loginText],
  403: [messages.forbiddenTitle, messages.forbiddenText],
  404: [messages.missingTitle, messages.missingText],
  503: [messages.downTitle, messages.downText],
};

function wayOut(status: number, here: string): [href: string, label: MessageDescriptor] {
  if (status === 401) return [loginPath(here), messages.login];
  return status >= 500 ? [here, messages.retry] : ['/', messages.home];
}

export function errorTexts(status: number): Texts {
  return TEXTS[status] ?? [messages.faultTitle, messages.faultText];
}

export function ErrorPage({ status }: { status: number }): ReactElement {
  const intl = useIntl();
  const { pathname, search } = useLocation();
  const [title, text] = errorTexts(status);
  const [href, label] = wayOut(status, pathname.replace(/^[/\\]+/, '/') + search);
  return (
    <div className="q-page q-error">
      <p className="q-error-status">{status}</p>
      <h1>{intl.formatMessage(title)}</h1>
      <p>{intl.formatMessage(text)}</p>
      <UniversalLink className="q-button" href={href}>
        {intl.formatMessage(label)}
      </UniversalLink>
    </div>
  );
}

import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import { useLocation } from 'react-router-dom';
import { logout } from '../../actions';
import { useRequest } from '../../middleware/useRequest';
import { useAppSelector } from '../../reducers/hooks';
import { errorText } from '../../site/i18n/errorText';
import { draftPrefix, removeDrafts } from '../localDraftKeys';
import { userIdOf } from '../locks';
import './account.css';
import { returnPath } from './returnPath';

export function Logout(): ReactElement {
  const intl = useIntl();
  const destination = returnPath(useLocation());
  const { run, error } = useRequest(logout);
  const [user] = useState(useAppSelector(userIdOf));

  useEffect(() => {
    removeDrafts(draftPrefix(user));
    // A new document, so that nothing private stays in memory.
    const leave = (): void => window.location.replace(destination);
    // Any answer at all has cleared the cookie.
    run().then(leave, ({ response }: { response?: unknown }) => response && leave());
  }, [run, destination, user]);

  return (
    <div className="q-page q-account">
      <h1>
        <FormattedMessage id="Logging out" defaultMessage="Logging out" />
      </h1>
      {error && !error.response && <p role="alert">{errorText(intl, error)}</p>}
    </div>
  );
}

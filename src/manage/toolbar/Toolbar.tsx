import pencil from 'lucide-static/icons/pencil.svg';
import type { ReactElement } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import { flattenToAppURL } from '../../document/appUrls';
import { useAppSelector } from '../../reducers/hooks';
import { Icon } from '../../site/Icon';
import { UniversalLink } from '../../site/links/UniversalLink';
import { useShownContent } from '../../site/routing/useShownContent';
import { foreignLock, userIdOf } from '../locks';
import { AddMenu } from './AddMenu';
import { LockStatus } from './LockStatus';
import { Pluggable } from './plugs';
import { StateMenu } from './StateMenu';
import './toolbar.css';
import { UserMenu } from './UserMenu';

export function Toolbar({ showsContent }: { showsContent: boolean }): ReactElement {
  const intl = useIntl();
  const shown = useShownContent();
  const content = showsContent ? shown : null;
  const path = flattenToAppURL(content?.['@id'] ?? '');
  const mayEdit = useAppSelector((state) =>
    state.actions.actions.object.some(({ id }) => id === 'edit'),
  );
  // Plone drops the edit action while somebody else holds the lock.
  const lock = foreignLock(content?.lock, useAppSelector(userIdOf));
  return (
    <nav
      className="q-toolbar"
      aria-label={intl.formatMessage({ id: 'Toolbar', defaultMessage: 'Toolbar' })}
    >
      <div className="q-wide">
        {content && (mayEdit || lock) && (
          <UniversalLink className="q-toolbar-item" href={`${path}/edit`}>
            <Icon name={pencil} size="1.1em" />
            <FormattedMessage id="Edit" defaultMessage="Edit" />
          </UniversalLink>
        )}
        {content?.is_folderish && <AddMenu path={path} />}
        {lock && <LockStatus lock={lock} />}
        <Pluggable name="main.toolbar.top" />
        <span className="q-toolbar-gap" />
        <Pluggable name="main.toolbar.bottom" />
        {content?.review_state && <StateMenu key={path} path={path} state={content.review_state} />}
        <UserMenu />
      </div>
    </nav>
  );
}

import user from 'lucide-static/icons/circle-user-round.svg';
import type { ReactElement } from 'react';
import { FormattedMessage } from 'react-intl';
import { tokenClaims } from '../../document/token';
import { useAppSelector } from '../../reducers/hooks';
import { Icon } from '../../site/Icon';
import { UniversalLink } from '../../site/links/UniversalLink';
import { ToolbarMenu } from './ToolbarMenu';

export function UserMenu(): ReactElement {
  const claims = tokenClaims(useAppSelector((state) => state.userSession.token));
  const label = (
    <>
      <Icon name={user} />
      <span className="q-toolbar-label">{claims?.fullname || claims?.sub}</span>
    </>
  );
  return (
    <ToolbarMenu label={label}>
      {() => (
        <li>
          <UniversalLink href="/logout">
            <FormattedMessage id="Log out" defaultMessage="Log out" />
          </UniversalLink>
        </li>
      )}
    </ToolbarMenu>
  );
}

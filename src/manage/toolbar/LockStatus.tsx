import lockIcon from 'lucide-static/icons/lock.svg';
import type { ReactElement } from 'react';
import { FormattedMessage } from 'react-intl';
import { Icon } from '../../site/Icon';
import { holderName } from '../locks';
import type { LockInfo } from '../locks';

export function LockStatus({ lock }: { lock: LockInfo }): ReactElement {
  return (
    <span className="q-toolbar-item q-toolbar-lock">
      <Icon name={lockIcon} size="1.1em" />
      <span>
        <FormattedMessage
          id="{name} is editing"
          defaultMessage="{name} is editing"
          values={{ name: holderName(lock) }}
        />
      </span>
    </span>
  );
}

import lockIcon from 'lucide-static/icons/lock.svg';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, FormattedMessage } from 'react-intl';
import { Button } from 'semantic-ui-react';
import { holderName } from '../../locks';
import type { LockInfo } from '../../locks';
import { Notice } from '../notices/Notice';

export const lockMessages = defineMessages({
  held: { id: '{name} is editing this page.', defaultMessage: '{name} is editing this page.' },
  advice: {
    id: 'lockAdvice',
    defaultMessage: 'You can save once they have finished, or if you take over.',
  },
  takeOver: { id: 'Take over', defaultMessage: 'Take over' },
  question: { id: 'Take over and save?', defaultMessage: 'Take over and save?' },
  consequence: {
    id: 'lockConsequence',
    defaultMessage:
      '{name} is editing this page. If you take over, their unsaved changes stay in their editor, and are merged with yours when they save.',
  },
});

interface Props {
  lock: LockInfo;
  takeOver: () => Promise<unknown>;
}

export function LockNotice({ lock, takeOver }: Props): ReactElement {
  const [status, setStatus] = useState<'idle' | 'busy' | 'tried'>('idle');
  const values = { name: holderName(lock) };
  function onClick(): void {
    setStatus('busy');
    void takeOver().then(() => setStatus('tried'));
  }
  const action = (
    <Button type="button" loading={status === 'busy'} onClick={onClick}>
      <FormattedMessage {...lockMessages.takeOver} />
    </Button>
  );
  return (
    <Notice tone="warning" icon={lockIcon} actions={action}>
      <strong>
        <FormattedMessage {...lockMessages.held} values={values} />
      </strong>{' '}
      {status === 'tried' ? (
        <FormattedMessage
          id="Taking over did not work."
          defaultMessage="Taking over did not work."
        />
      ) : (
        <FormattedMessage {...lockMessages.advice} />
      )}
    </Notice>
  );
}

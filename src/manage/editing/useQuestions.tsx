import { useState } from 'react';
import type { ReactElement } from 'react';
import { defineMessages, useIntl } from 'react-intl';
import type { Schema } from '../../registry/types/schema';
import { Flyout } from '../../widgets/parts/Flyout';
import { useDialogs } from '../../widgets/parts/useDialogs';
import { LoginForm } from '../account/LoginForm';
import { holderName } from '../locks';
import type { LockInfo } from '../locks';
import { ConflictDialog } from './conflict/ConflictDialog';
import type { AskChoices } from './conflict/settle';
import { lockMessages } from './lock/LockNotice';

const messages = defineMessages({
  logIn: { id: 'Log in to save', defaultMessage: 'Log in to save' },
  why: {
    id: 'saveLoginEnded',
    defaultMessage:
      'Your login has ended. Your changes are still here, and will be saved once you have logged in.',
  },
});

/** What saving may have to ask the editor. */
export interface Questions {
  choose: AskChoices;
  logIn: () => Promise<boolean | undefined>;
  takeOver: (lock: LockInfo) => Promise<boolean>;
}

export function useQuestions(schema: Schema): { ask: Questions; questions: ReactElement | null } {
  const intl = useIntl();
  const { confirm, dialogs } = useDialogs();
  const [shown, setShown] = useState<ReactElement>();

  function show<Answer>(
    render: (answer: (value?: Answer) => void) => ReactElement,
  ): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      const answer = (value?: Answer): void => {
        setShown(undefined);
        resolve(value);
      };
      setShown(render(answer));
    });
  }

  const ask: Questions = {
    choose: (conflicts) =>
      show((answer) => <ConflictDialog conflicts={conflicts} schema={schema} onAnswer={answer} />),
    logIn: () =>
      show((answer) => (
        <Flyout
          title={intl.formatMessage(messages.logIn)}
          position="center"
          onClose={() => answer()}
        >
          <p className="q-editing-login-reason">{intl.formatMessage(messages.why)}</p>
          <LoginForm onLoggedIn={() => answer(true)} />
        </Flyout>
      )),
    takeOver: (lock) =>
      confirm({
        title: intl.formatMessage(lockMessages.question),
        message: intl.formatMessage(lockMessages.consequence, { name: holderName(lock) }),
        confirmLabel: intl.formatMessage(lockMessages.takeOver),
      }),
  };
  return { ask, questions: shown ?? dialogs };
}
